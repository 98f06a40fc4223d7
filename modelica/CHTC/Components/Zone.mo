within CHTC.Components;
model Zone "Room air with ideal heating and cooling, infiltration, gains, and radiation between its surfaces"
  extends CHTC.Icons.Block;
  parameter Integer nSurfaces(min=1) = 1 "Number of inside faces"
    annotation (Evaluate=true, Dialog(group="Surfaces"));
  parameter CHTC.Units.Area area[nSurfaces] = fill(CHTC.Components.BaseClasses.Unset.area, nSurfaces)
    "Area of each face; 1 m2, with a warning, if not given"
    annotation (Dialog(group="Surfaces"));
  parameter CHTC.Units.Fraction emissivity[nSurfaces] = fill(0.9, nSurfaces) "Long-wave emissivity"
    annotation (Dialog(group="Surfaces"));
  parameter CHTC.Units.Fraction absorptance[nSurfaces] = fill(0.6, nSurfaces) "Solar absorptance"
    annotation (Dialog(group="Surfaces"));
  parameter CHTC.Units.Fraction transmittance[nSurfaces] = fill(0.0, nSurfaces)
    "Diffuse solar transmittance of a window, else 0"
    annotation (Dialog(group="Surfaces"));
  parameter CHTC.Units.Fraction sunlit[nSurfaces] = fill(0.0, nSurfaces) "1 for a floor, else 0"
    annotation (Dialog(group="Surfaces"));
  parameter Real volume(unit="m3", min=1e-3) = 100 "Volume of air"
    annotation (Dialog(group="Air"));
  parameter Real air_density(unit="kg/m3", min=0.1) = 1.2 "Density of air"
    annotation (Dialog(group="Air"));
  parameter Real infiltration(unit="1/s", min=0) = 0.5/hour "Air changes per second"
    annotation (Dialog(group="Air"));
  parameter CHTC.Units.HeatFlowRate gains = 0 "Internal gains"
    annotation (Dialog(group="Gains"));
  parameter CHTC.Units.Fraction radiant_fraction = 0.6 "Share of the gains that goes to the surfaces"
    annotation (Dialog(group="Gains"));
  parameter CHTC.Units.Temperature T_heating = 293.15 "Heating set point"
    annotation (Dialog(group="Control"));
  parameter CHTC.Units.Temperature T_cooling = 300.15 "Cooling set point"
    annotation (Dialog(group="Control"));
  parameter Real stiffness(unit="W/K", min=0) = stiffness_per_volume*volume "Power for each kelvin past a set point"
    annotation (Dialog(group="Control"));
  parameter CHTC.Units.Temperature T_start = 293.15 "Initial air temperature"
    annotation (Dialog(group="Initialization"));

  CHTC.Interfaces.TemperatureInput T_outside "Outdoor air temperature"
    annotation (Placement(transformation(extent={{-120,70},{-100,90}})));
  CHTC.Interfaces.RealInput beam(unit="W") "Direct sun through the windows"
    annotation (Placement(transformation(extent={{-120,40},{-100,60}})));
  CHTC.Interfaces.RealInput diffuse(unit="W") "Diffuse sun through the windows"
    annotation (Placement(transformation(extent={{-120,15},{-100,35}})));
  CHTC.Interfaces.HeatPort air "The air; connect the fluid port of each InteriorConvection"
    annotation (Placement(transformation(extent={{-10,-10},{10,10}})));
  CHTC.Interfaces.HeatPort surface[nSurfaces] "The inside faces, for radiation"
    annotation (Placement(transformation(extent={{-110,-50},{-90,-30}})));

  CHTC.Units.Temperature T(start=T_start, fixed=true) "Air temperature";
  CHTC.Units.Temperature T_radiant "Temperature of the node that all faces radiate to";
  CHTC.Units.HeatFlowRate heating "Heating power";
  CHTC.Units.HeatFlowRate cooling "Cooling power";
  Real E_heating(unit="J", start=0, fixed=true, nominal=1e9) "Heating energy since the start";
  Real E_cooling(unit="J", start=0, fixed=true, nominal=1e9) "Cooling energy since the start";
  Real E_other(unit="J", start=0, fixed=true, nominal=1e9) "Heat from infiltration, gains and absorbed sun since the start";
  Real E_stored(unit="J") "Heat stored in the air since the start";
protected
  constant Real hour(unit="s") = 3600 "Length of an hour";
  constant Real stiffness_per_volume(unit="W/(m3.K)") = 1e4 "Default stiffness for each cubic metre of air";
  constant Real air_specific_heat(unit="J/(kg.K)") = 1006 "Specific heat capacity of air";
  constant Real no_area(unit="m2") = 1e-9 "Stands for 0 in a divisor";
  final parameter Real C(unit="J/K") = air_density*air_specific_heat*volume "Heat capacity of the air";
  final parameter Real total(unit="m2") = sum(area) "Area of all faces";
  final parameter Real G[nSurfaces](each unit="W/K4") = {CHTC.Units.sigma*area[i]*emissivity[i]/
    (emissivity[i]*max(1 - area[i]/total, 0.5) + 1 - emissivity[i]) for i in 1:nSurfaces}
    "Conductance to the radiant node; a face does not see itself";
  final parameter Real floors(unit="m2") = max(sum({sunlit[i]*area[i] for i in 1:nSurfaces}), no_area)
    "Area of the floors";
  final parameter Real first[nSurfaces] = {sunlit[i]*area[i]*absorptance[i]/floors for i in 1:nSurfaces}
    "Share of the beam absorbed where it lands";
  final parameter Real sinks(unit="m2") = max(sum({area[i]*(absorptance[i] + transmittance[i]) for i in 1:nSurfaces}), no_area)
    "Area that absorbs scattered light or lets it out";
  CHTC.Units.HeatFlowRate Q_longwave[nSurfaces] "From each face to the radiant node";
  CHTC.Units.HeatFlowRate Q_solar[nSurfaces] "Sun absorbed by each face";
  CHTC.Units.HeatFlowRate Q_infiltration "Into the room";
initial equation
  assert(not CHTC.Components.BaseClasses.Unset.same(area[1], CHTC.Components.BaseClasses.Unset.area),
    getInstanceName() + ": area is not given, so each face has 1 m2. Give it the areas of the walls.",
    AssertionLevel.warning);
equation
  assert(T_heating <= T_cooling, getInstanceName() + ": T_heating is above T_cooling");
  for i in 1:nSurfaces loop
    Q_longwave[i] = G[i]*(surface[i].T^4 - T_radiant^4);
    Q_solar[i] = first[i]*beam + area[i]*absorptance[i]/sinks*((1 - sum(first))*beam + diffuse);
    surface[i].Q_flow = Q_longwave[i] - Q_solar[i] - radiant_fraction*gains*area[i]/total;
  end for;
  0 = sum(Q_longwave);

  air.T = T;
  heating = stiffness*max(T_heating - T, 0);
  cooling = stiffness*max(T - T_cooling, 0);
  Q_infiltration = infiltration*C*(T_outside - T);
  der(T) = (air.Q_flow + Q_infiltration + (1 - radiant_fraction)*gains + heating - cooling)/C;
  der(E_heating) = heating;
  der(E_cooling) = cooling;
  der(E_other) = Q_infiltration + gains + sum(Q_solar);
  E_stored = C*(T - T_start);
  annotation (
    defaultComponentName="zone",
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, fillColor={225,240,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={175,120,70}, lineThickness=1),
      Text(extent={{-96,73},{-12,87}}, textString="T_outside", horizontalAlignment=TextAlignment.Left),
      Text(extent={{-96,43},{-12,57}}, textString="beam", horizontalAlignment=TextAlignment.Left),
      Text(extent={{-96,18},{-12,32}}, textString="diffuse", horizontalAlignment=TextAlignment.Left),
      Text(extent={{-86,-47},{-2,-33}}, textString="surface", horizontalAlignment=TextAlignment.Left),
      Text(extent={{-30,-14},{30,-28}}, textString="air")}),
    Documentation(info="<html>
<p>A room of well-mixed dry air, kept simple for comparing correlations. It has no schedules, shading or plant.</p>
<h4>Use</h4>
<p>Connect each inner face to one element of <code>surface</code>, and through an <a href=\"modelica://CHTC.Components.InteriorConvection\">InteriorConvection</a> to
<code>air</code>. List the faces' areas and optical properties in the same order. <code>beam</code> and <code>diffuse</code>
are the sums of what the <a href=\"modelica://CHTC.Components.Glazing\">windows</a> let in. <a href=\"modelica://CHTC.Examples.HeatedRoom\">HeatedRoom</a> shows it.</p>
<h4>Air</h4>
<p>The air exchanges heat with the faces, takes in outdoor air at the rate <code>infiltration</code>, and receives the share of
<code>gains</code> that is not radiant. Heating and cooling act on it and have no limit. They are a very stiff
proportional control, which needs no events: by default a load of 100 W/m&sup3; leaves the air 0.01 K from its set point.</p>
<h4>Radiation</h4>
<p>Long-wave exchange passes through one radiant node, which is exact for a cube. Radiant gains are shared by area.
Direct sun lands on the floors. What they reflect, and diffuse sun, is shared by area and absorptance, and a part leaves
again through the windows.</p>
</html>"));
end Zone;
