within CHTC_Buildings;
model Exterior "Takes the place of Buildings.HeatTransfer.Convection.Exterior"
  extends CHTC_Buildings.BaseClasses.Film(h_is_fixed=conMod == Buildings.HeatTransfer.Types.ExteriorConvection.Fixed);
  extends CHTC_Buildings.BaseClasses.Outdoors(film(
    correlation=if h_is_fixed then CHTC.Types.Exterior.constant_h else correlation,
    h_constant=hFixed, tilt=CHTC.Utilities.tiltFromBuildings(til)));
  parameter Buildings.HeatTransfer.Types.ExteriorConvection conMod =
    Buildings.HeatTransfer.Types.ExteriorConvection.TemperatureWind "Fixed for hFixed, else the correlation"
    annotation (Evaluate=true);

  Modelica.Blocks.Interfaces.RealInput v(unit="m/s") "Station wind at 10 m"
    annotation (Placement(transformation(extent={{-140,80},{-100,120}})));
  Modelica.Blocks.Interfaces.RealInput dir(unit="rad", displayUnit="deg") "Direction the wind comes from, clockwise from north"
    annotation (Placement(transformation(extent={{-140,30},{-100,70}})));
initial equation
  assert(not h_is_fixed or correlation == CHTC.Types.Exterior.blast,
    getInstanceName() + ": conMod is Fixed, so the correlation is not used", AssertionLevel.warning);
equation
  h = film.h;
  q_flow = film.q_conv;
  connect(solid, film.solid)
    annotation (Line(points={{-100,0},{-20,0}}, color={191,0,0}));
  connect(film.fluid, fluid)
    annotation (Line(points={{20,0},{100,0}}, color={191,0,0}));
  connect(v, film.wind_speed)
    annotation (Line(points={{-120,100},{-40,100},{-40,16},{-22,16}}, color={0,0,127}));
  connect(dir, film.wind_direction)
    annotation (Line(points={{-120,50},{-60,50},{-60,10},{-22,10}}, color={0,0,127}));
  annotation (
    defaultComponentName="con",
    Icon(graphics={
      Text(extent={{-96,79},{-12,97}}, textString="v", horizontalAlignment=TextAlignment.Left),
      Text(extent={{-96,41},{-12,59}}, textString="dir", horizontalAlignment=TextAlignment.Left)}),
    Documentation(info="<html>
<p>Change the class of a <code>Buildings.HeatTransfer.Convection.Exterior</code> to this one. Its parameters, its connectors and their
places stay the same, and so do <code>Q_flow</code>, <code>q_flow</code> and <code>dT</code>. As there, <code>til</code> is &pi;
for the outside of a roof. Then choose <code>correlation</code>, and fill in what the dialog leaves enabled.</p>
<h4>Defaults</h4>
<p>They come closest to Buildings' own model: <a href=\"modelica://CHTC.Functions.blast\">blast</a> on a square surface, with <code>v</code> taken as the wind
at the surface. With any other correlation <code>v</code> is the station wind, as on the weather bus.
<code>wind_at</code> overrides that.</p>
<h4>Differences</h4>
<ul>
<li>A roof is always windward here. In Buildings its forced part halves when the wind comes from behind its <code>azi</code>.</li>
<li>Natural convection varies with the tilt here. In Buildings every face that is not level counts as a wall.</li>
<li>The two smooth their formulas differently, below 0.5 m/s and between windward and leeward.</li>
<li>Most correlations have no separate forced and natural parts, so there is <code>h</code>, but no <code>hF</code>,
<code>qF_flow</code> or <code>qN_flow</code>.</li>
</ul>
<p>If <code>includes_radiation</code> is true, leave long-wave exchange out of the rest of your model.</p>
</html>"));
end Exterior;
