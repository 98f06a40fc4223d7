within CHTC_Buildings.Examples;
model LayeredWall "Buildings' layered wall between its weather bus and a room, with a correlation on each face"
  extends CHTC.Icons.Example;
  parameter CHTC.Units.Area A = 12 "Area of the wall";
  parameter Buildings.HeatTransfer.Data.OpaqueConstructions.Insulation100Concrete200 layers "Insulation outside concrete"
    annotation (Placement(transformation(extent={{60,60},{80,80}})));
  Buildings.BoundaryConditions.WeatherData.ReaderTMY3 weaDat(computeWetBulbTemperature=false,
    filNam=Modelica.Utilities.Files.loadResource(
      "modelica://Buildings/Resources/weatherdata/USA_IL_Chicago-OHare.Intl.AP.725300_TMY3.mos")) "Weather"
    annotation (Placement(transformation(extent={{-100,50},{-80,70}})));
  Buildings.BoundaryConditions.WeatherData.Bus weaBus "Weather bus"
    annotation (Placement(transformation(extent={{-70,50},{-50,70}})));
  Buildings.HeatTransfer.Sources.PrescribedTemperature outdoors "Outdoor air"
    annotation (Placement(transformation(extent={{-80,-10},{-60,10}})));
  CHTC_Buildings.Exterior outside(A=A, azi=Buildings.Types.Azimuth.W, til=Buildings.Types.Tilt.Wall,
    correlation=CHTC.Types.Exterior.liu_harris) "Outer face"
    annotation (Placement(transformation(extent={{-20,-10},{-40,10}})));
  Buildings.HeatTransfer.Conduction.MultiLayer wall(A=A, layers=layers, steadyStateInitial=true) "The wall"
    annotation (Placement(transformation(extent={{0,-10},{20,10}})));
  CHTC_Buildings.Interior inside(A=A, til=Buildings.Types.Tilt.Wall, width=4, height=3,
    conMod=Buildings.HeatTransfer.Types.InteriorConvection.Temperature, correlation=CHTC.Types.Interior.awbi) "Inner face"
    annotation (Placement(transformation(extent={{40,-10},{60,10}})));
  Buildings.HeatTransfer.Sources.FixedTemperature room(T=293.15) "Room air"
    annotation (Placement(transformation(extent={{100,-10},{80,10}})));
equation
  connect(weaDat.weaBus, weaBus)
    annotation (Line(points={{-80,60},{-60,60}}, color={255,204,51}));
  connect(weaBus.TDryBul, outdoors.T)
    annotation (Line(points={{-60,60},{-60,30},{-90,30},{-90,0},{-82,0}}, color={255,204,51}));
  connect(weaBus.winSpe, outside.v)
    annotation (Line(points={{-60,60},{-12,60},{-12,10},{-18,10}}, color={255,204,51}));
  connect(weaBus.winDir, outside.dir)
    annotation (Line(points={{-60,60},{-8,60},{-8,5},{-18,5}}, color={255,204,51}));
  connect(outdoors.port, outside.fluid)
    annotation (Line(points={{-60,0},{-40,0}}, color={191,0,0}));
  connect(outside.solid, wall.port_a)
    annotation (Line(points={{-20,0},{0,0}}, color={191,0,0}));
  connect(wall.port_b, inside.solid)
    annotation (Line(points={{20,0},{40,0}}, color={191,0,0}));
  connect(inside.fluid, room.port)
    annotation (Line(points={{60,0},{80,0}}, color={191,0,0}));
  annotation (
    experiment(StopTime=604800, Interval=900, Tolerance=1e-6),
    Documentation(info="<html>
<p>A west wall in January, with convection alone on both faces. Plot <code>outside.h</code> beside <code>weaBus.winSpe</code>,
and <code>inside.q_flow</code>. <a href=\"modelica://CHTC_Buildings.OutsideFace\">OutsideFace</a> adds sun and sky.</p>
</html>"));
end LayeredWall;
