within CHTC.Examples;
model HeatedRoom "A room with a wall and a window on a cold, dark, windy day"
  extends CHTC.Icons.Example;
  CHTC.Sources.PrescribedTemperature outdoors "Outdoor air"
    annotation (Placement(transformation(extent={{-100,-10},{-80,10}})));
  CHTC.Components.ExteriorConvection wallOut(correlation=CHTC.Types.Exterior.iso6946, area=50) "Outer face of the wall"
    annotation (Placement(transformation(extent={{-40,30},{-60,50}})));
  CHTC.Components.Wall wall(area=50) "The wall"
    annotation (Placement(transformation(extent={{-20,30},{0,50}})));
  CHTC.Components.InteriorConvection wallIn(correlation=CHTC.Types.Interior.iso6946_inside, area=50) "Its inner face"
    annotation (Placement(transformation(extent={{20,30},{40,50}})));
  CHTC.Components.ExteriorConvection glassOut(correlation=CHTC.Types.Exterior.iso6946, area=5) "Outer face of the window"
    annotation (Placement(transformation(extent={{-40,-50},{-60,-30}})));
  CHTC.Components.Glazing glass(area=5) "The window"
    annotation (Placement(transformation(extent={{-20,-50},{0,-30}})));
  CHTC.Components.InteriorConvection glassIn(correlation=CHTC.Types.Interior.iso6946_inside, area=5) "Its inner face"
    annotation (Placement(transformation(extent={{20,-50},{40,-30}})));
  CHTC.Components.Zone zone(nSurfaces=2, area={50, 5}, volume=60, stiffness=1e5) "The room"
    annotation (Placement(transformation(extent={{50,-20},{90,20}})));
protected
  constant CHTC.Units.Temperature T_outside = 273.15 "Outdoor air temperature";
  constant Real wind_speed(unit="m/s") = 4 "Wind speed";
equation
  outdoors.T = T_outside;
  zone.T_outside = T_outside;
  wallOut.wind_speed = wind_speed;
  wallOut.wind_direction = 0;
  glassOut.wind_speed = wind_speed;
  glassOut.wind_direction = 0;
  glass.beam = 0;
  glass.diffuse = 0;
  glass.cos_incidence = 0;
  connect(outdoors.port, wallOut.fluid)
    annotation (Line(points={{-80,0},{-70,0},{-70,40},{-60,40}}, color={191,0,0}));
  connect(outdoors.port, glassOut.fluid)
    annotation (Line(points={{-80,0},{-70,0},{-70,-40},{-60,-40}}, color={191,0,0}));
  connect(wallOut.solid, wall.outside)
    annotation (Line(points={{-40,40},{-20,40}}, color={191,0,0}));
  connect(glassOut.solid, glass.outside)
    annotation (Line(points={{-40,-40},{-20,-40}}, color={191,0,0}));
  connect(wall.inside, wallIn.solid)
    annotation (Line(points={{0,40},{20,40}}, color={191,0,0}));
  connect(glass.inside, glassIn.solid)
    annotation (Line(points={{0,-40},{20,-40}}, color={191,0,0}));
  connect(wall.inside, zone.surface[1])
    annotation (Line(points={{0,40},{14,40},{14,-8},{50,-8}}, color={191,0,0}));
  connect(glass.inside, zone.surface[2])
    annotation (Line(points={{0,-40},{14,-40},{14,-8},{50,-8}}, color={191,0,0}));
  connect(wallIn.fluid, zone.air)
    annotation (Line(points={{40,40},{96,40},{96,0},{70,0}}, color={191,0,0}));
  connect(glassIn.fluid, zone.air)
    annotation (Line(points={{40,-40},{96,-40},{96,0},{70,0}}, color={191,0,0}));
  connect(glass.beam_in, zone.beam)
    annotation (Line(points={{1,-32},{6,-32},{6,10},{48,10}}, color={0,0,127}));
  connect(glass.diffuse_in, zone.diffuse)
    annotation (Line(points={{1,-35},{10,-35},{10,5},{48,5}}, color={0,0,127}));
  annotation (
    experiment(StopTime=86400, Interval=600, Tolerance=1e-6),
    Documentation(info="<html>
<p><code>zone.heating</code> settles at the sum of the losses through the wall, the window and infiltration.</p>
</html>"));
end HeatedRoom;
