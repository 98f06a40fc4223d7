within CHTC.Components;
model Wall "Transient conduction through plane layers and air gaps"
  extends CHTC.Components.BaseClasses.Layers;
  extends CHTC.Components.BaseClasses.Sized;

  CHTC.Interfaces.HeatPort outside "Face of the first layer"
    annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  CHTC.Interfaces.HeatPort inside "Face of the last layer"
    annotation (Placement(transformation(extent={{90,-10},{110,10}})));

  CHTC.Units.Temperature T[cells](each start=T_start, each fixed=not steady_start)
    "Temperature at the centre of each cell";
  CHTC.Units.HeatFlux q[cells + 1] "Flux through each cell face, towards the inside";
  Real E_stored(unit="J/m2") "Heat stored since the start";
protected
  final parameter Real needed[nLayers] = CHTC.Functions.Internal.cell_count(
    thickness, conductivity, density, specific_heat) "Cells that each layer calls for";
  final parameter Real solid[nLayers] = {min(needed[i], 1) for i in 1:nLayers} "1 for a solid layer, 0 for a gap";
  final parameter Real claim[nLayers] = {needed[i] - 0.999999*solid[i] for i in 1:nLayers}
    "Each solid layer gets one cell, and the rest by this weight";
  final parameter Real share[nLayers] = {solid[i] + (cells - sum(solid))*claim[i]/max(sum(claim), 1e-30)
    for i in 1:nLayers} "Cells in each layer, before rounding";
  final parameter Real before[nLayers + 1] = {floor(0.5 + sum({if k < i then share[k] else 0 for k in 1:nLayers}))
    for i in 1:nLayers + 1} "Cells outside each layer";
  final parameter Real dx[nLayers](each unit="m") = {thickness[i]/max(before[i + 1] - before[i], 1) for i in 1:nLayers}
    "Cell size in each layer";
  final parameter Real C[cells](each unit="J/(m2.K)") = {sum({
    if j > before[i] and j <= before[i + 1] then density[i]*specific_heat[i]*dx[i] else 0
    for i in 1:nLayers}) for j in 1:cells} "Heat capacity of each cell";
  final parameter Real R[cells + 1](each unit="m2.K/W") = {sum({
    (if j > before[i] and j <= before[i + 1] then dx[i]/(2*conductivity[i]) else 0)
    + (if j - 1 > before[i] and j - 1 <= before[i + 1] then dx[i]/(2*conductivity[i]) else 0)
    + (if j > before[i] and j - 1 <= before[i] then resistance[i] else 0)
    for i in 1:nLayers}) for j in 1:cells + 1} "Resistance across each cell face: two half cells and any gap";
  Real E_start(unit="J/m2", nominal=1e6) "Heat that the wall held at the start, beyond that at T_start";
initial equation
  assert(sum(needed) <= 1.5*cells, getInstanceName() + ": these layers call for more cells; transients will be coarse",
    AssertionLevel.warning);
  if steady_start then
    for j in 1:cells loop
      der(T[j]) = 0;
    end for;
    E_stored = 0;
  end if;
equation
  assert(sum(solid) > 0, getInstanceName() + ": a wall needs at least one layer with a thickness");
  assert(sum(solid) <= cells, getInstanceName() + ": there are fewer cells than solid layers");

  q[1] = (outside.T - T[1])/R[1];
  for j in 2:cells loop
    q[j] = (T[j - 1] - T[j])/R[j];
  end for;
  q[cells + 1] = (T[cells] - inside.T)/R[cells + 1];
  for j in 1:cells loop
    der(T[j]) = (q[j] - q[j + 1])/C[j];
  end for;
  outside.Q_flow = area*q[1];
  inside.Q_flow = -area*q[cells + 1];
  E_stored = sum({C[j]*(T[j] - T_start) for j in 1:cells}) - E_start;
  if steady_start then
    der(E_start) = 0;
  else
    E_start = 0;
  end if;
  annotation (
    defaultComponentName="wall",
    Icon(graphics={
      Rectangle(extent={{-90,100},{-50,-100}}, fillColor={175,120,70}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-50,100},{50,-100}}, fillColor={255,235,150}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{50,100},{90,-100}}, fillColor={215,215,215}, fillPattern=FillPattern.Solid),
      Text(extent={{-86,12},{-6,32}}, textString="outside", horizontalAlignment=TextAlignment.Left),
      Text(extent={{6,12},{86,32}}, textString="inside", horizontalAlignment=TextAlignment.Right),
      Text(extent={{-150,145},{150,105}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>One-dimensional conduction through layers with constant properties, listed from <code>outside</code> to <code>inside</code>.</p>
<h4>Use</h4>
<p>Give <code>area</code>, the same as for the components on its faces, and one value for each of the <code>nLayers</code>
in each array. For an air gap give a thickness of 0 and a resistance; its other properties are ignored.</p>
<h4>Cells</h4>
<p>Finite volumes with the temperature at the centre of each cell. A layer calls for cells no thicker than
&radic;(150 s &times; diffusivity), a fourteenth of the depth to which a daily cycle penetrates: 14 for 0.1 m of light
concrete. The cells are shared in that proportion, so the layer properties stay tunable. A warning says when there are too few.</p>
<h4>Start</h4>
<p>The wall starts at <code>T_start</code> throughout. With <code>steady_start = true</code> it starts in balance with what
is connected to it, which must then fix a temperature on one side at least. Either way <code>E_stored</code> starts at 0.</p>
<p><a href=\"modelica://CHTC.Validation.SteadyWall\">SteadyWall</a> and <a href=\"modelica://CHTC.Validation.PeriodicWall\">PeriodicWall</a> compare it with exact solutions.</p>
</html>"));
end Wall;
