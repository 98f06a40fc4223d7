within CHTC_Buildings.Examples;
model MixedAirRoom "Buildings' room, with a chosen correlation on its walls and roof"
  extends CHTC.Icons.Example;
  constant Integer n = 5 "Four walls and a roof";
  parameter CHTC.Units.Area A[n] = {21.6, 16.2, 21.6, 16.2, 48} "Areas";
  parameter Real azi[n](each unit="rad") = {Buildings.Types.Azimuth.S, Buildings.Types.Azimuth.W, Buildings.Types.Azimuth.N,
    Buildings.Types.Azimuth.E, Buildings.Types.Azimuth.S} "Azimuths";
  parameter Real til[n](each unit="rad") = {Buildings.Types.Tilt.Wall, Buildings.Types.Tilt.Wall, Buildings.Types.Tilt.Wall,
    Buildings.Types.Tilt.Wall, Buildings.Types.Tilt.Ceiling} "Tilts";
  parameter Buildings.HeatTransfer.Data.OpaqueConstructions.Insulation100Concrete200 layers "Insulation outside concrete"
    annotation (Placement(transformation(extent={{-100,-80},{-80,-60}})));
  Buildings.BoundaryConditions.WeatherData.ReaderTMY3 weaDat(computeWetBulbTemperature=false,
    filNam=Modelica.Utilities.Files.loadResource(
      "modelica://Buildings/Resources/weatherdata/USA_IL_Chicago-OHare.Intl.AP.725300_TMY3.mos")) "Weather"
    annotation (Placement(transformation(extent={{-100,50},{-80,70}})));
  CHTC_Buildings.OutsideFace face[n](A=A, azi=azi, til=til, each absSol=layers.absSol_a, each absIR=layers.absIR_a,
    each correlation=CHTC.Types.Exterior.doe2) "Outer faces"
    annotation (Placement(transformation(extent={{-40,-60},{-20,-40}})));
  Buildings.ThermalZones.Detailed.MixedAir room(
    redeclare package Medium = Buildings.Media.Air, AFlo=48, hRoo=2.7,
    nConExt=0, nConExtWin=0, nConPar=0, nConBou=n, nSurBou=0,
    datConBou(layers={layers, layers, layers, layers, layers}, A=A, til=til, azi=azi),
    energyDynamics=Modelica.Fluid.Types.Dynamics.FixedInitial) "The room"
    annotation (Placement(transformation(extent={{20,-20},{60,20}})));
  Modelica.Blocks.Sources.Constant gains[3](k={6, 4, 0}) "Radiant, convective and latent gains in W/m2"
    annotation (Placement(transformation(extent={{-40,-2},{-20,18}})));
equation
  for i in 1:n loop
    connect(weaDat.weaBus, face[i].weaBus)
      annotation (Line(points={{-80,60},{-60,60},{-60,-50},{-40,-50}}, color={255,204,51}));
  end for;
  connect(weaDat.weaBus, room.weaBus)
    annotation (Line(points={{-80,60},{57.9,60},{57.9,17.9}}, color={255,204,51}));
  connect(face.port, room.surf_conBou)
    annotation (Line(points={{-20,-50},{46,-50},{46,-16}}, color={191,0,0}));
  connect(gains.y, room.qGai_flow)
    annotation (Line(points={{-19,8},{18.4,8}}, color={0,0,127}));
  annotation (
    experiment(StopTime=604800, Interval=900, Tolerance=1e-6),
    Documentation(info="<html>
<p>A room of 8 by 6 m in January, warmed only by its gains. Its floor is left out. Plot <code>room.heaPorAir.T</code> and <code>face[1].h</code>.</p>
<p>The convection in <code>MixedAir</code> is not replaceable. So the walls and the roof are listed in <code>datConBou</code>, in place of
<code>datConExt</code>. That brings their outer faces out at <code>surf_conBou</code>, where an <a href=\"modelica://CHTC_Buildings.OutsideFace\">OutsideFace</a> meets each.</p>
<h4>What this route cannot do</h4>
<ul>
<li>Windows exist only in <code>datConExtWin</code>. They, and the walls around them, keep Buildings' convection. To shrink that part, leave
there little more than the window, and move the rest of the wall to <code>datConBou</code>.</li>
<li>The inner faces keep Buildings' convection, as set by <code>intConMod</code>.</li>
<li>The room gives these constructions no sun and no sky, and ignores <code>extConMod</code> for them. <code>OutsideFace</code> supplies both, by
other models than the room's. So compare correlations on this route, and not against <code>datConExt</code>.</li>
</ul>
<p>Up to version 8, Buildings' room has a parameter <code>lat</code>. Set it if you add windows or <code>datConExt</code>; here it has no effect,
and a tool may warn that it has no value.</p>
</html>"));
end MixedAirRoom;
