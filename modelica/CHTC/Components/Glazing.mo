within CHTC.Components;
model Glazing "Panes without heat capacity, whose solar gain depends on the angle of incidence"
  extends CHTC.Icons.Block;
  extends CHTC.Components.BaseClasses.Sized;
  parameter Real u_value(unit="W/(m2.K)", min=0.1, max=5.85) = 2.8 "U-value, with surface resistances of 0.04 and 0.13 m2.K/W";
  parameter CHTC.Units.Fraction shgc = 0.76 "Solar heat gain coefficient at normal incidence";
  parameter CHTC.Units.Fraction transmittance = 0.9*shgc "Solar transmittance at normal incidence";
  parameter Integer panes(min=1) = 2 "Number of panes";
  final parameter Real absorptance = (shgc - transmittance)/(u_value*(R_outside + R/2))
    "The absorptance at the middle of the glazing that makes up the rest of shgc";
  final parameter Real transmittance_diffuse = transmittance*CHTC.Utilities.paneTransmittance(0.5, panes, clarity)/normal
    "As for a beam at 60 degrees";

  CHTC.Interfaces.RealInput beam(unit="W/m2", min=0) "Direct irradiance on the glazing"
    annotation (Placement(transformation(extent={{-120,70},{-100,90}})));
  CHTC.Interfaces.RealInput diffuse(unit="W/m2", min=0) "Sky and ground irradiance on the glazing"
    annotation (Placement(transformation(extent={{-120,45},{-100,65}})));
  CHTC.Interfaces.RealInput cos_incidence(unit="1") "Cosine of the sun's angle of incidence"
    annotation (Placement(transformation(extent={{-120,20},{-100,40}})));
  CHTC.Interfaces.RealOutput beam_in(unit="W") "Direct sun that enters the room"
    annotation (Placement(transformation(extent={{100,70},{120,90}})));
  CHTC.Interfaces.RealOutput diffuse_in(unit="W") "Diffuse sun that enters the room"
    annotation (Placement(transformation(extent={{100,40},{120,60}})));
  CHTC.Interfaces.HeatPort outside "Outer face"
    annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  CHTC.Interfaces.HeatPort inside "Inner face"
    annotation (Placement(transformation(extent={{90,-10},{110,10}})));

  CHTC.Units.HeatFlux q_solar "Solar flux absorbed in the panes";
  CHTC.Units.HeatFlux q "Conduction towards the inside";
protected
  constant CHTC.Units.Resistance R_outside = 0.04 "Outer surface resistance in u_value";
  constant CHTC.Units.Resistance R_inside = 0.13 "Inner surface resistance in u_value";
  final parameter CHTC.Units.Resistance R = 1/u_value - (R_outside + R_inside) "Resistance from face to face";
  final parameter Real clarity = min(1, max(transmittance, 1e-6)/CHTC.Utilities.paneTransmittance(1, panes, 1))
    "What reflection alone does not account for is taken as absorbed";
  final parameter Real normal = CHTC.Utilities.paneTransmittance(1, panes, clarity) "The panes at normal incidence";
  Real modifier "Transmittance for the beam, over that at normal incidence";
equation
  assert(transmittance <= shgc and transmittance + absorptance <= 1,
    getInstanceName() + ": no glazing has this u_value, shgc and transmittance");
  modifier = CHTC.Utilities.paneTransmittance(cos_incidence, panes, clarity)/normal;
  beam_in = area*transmittance*modifier*beam;
  diffuse_in = area*transmittance_diffuse*diffuse;
  q_solar = absorptance*(min(1, 2*modifier)*beam + diffuse);
  q = (outside.T - inside.T)/R;
  outside.Q_flow = area*(q - q_solar/2);
  inside.Q_flow = -area*(q + q_solar/2);
  annotation (
    defaultComponentName="glazing",
    Icon(graphics={
      Rectangle(extent={{-16,-100},{-6,100}}, fillColor={170,213,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{6,-100},{16,100}}, fillColor={170,213,255}, fillPattern=FillPattern.Solid),
      Text(extent={{-96,74},{-20,86}}, textString="beam", horizontalAlignment=TextAlignment.Left),
      Text(extent={{-96,49},{-20,61}}, textString="diffuse", horizontalAlignment=TextAlignment.Left),
      Text(extent={{-96,24},{-20,36}}, textString="cos_incidence", horizontalAlignment=TextAlignment.Left),
      Text(extent={{20,74},{96,86}}, textString="beam_in", horizontalAlignment=TextAlignment.Right),
      Text(extent={{20,44},{96,56}}, textString="diffuse_in", horizontalAlignment=TextAlignment.Right),
      Text(extent={{-86,-6},{-26,6}}, textString="outside", horizontalAlignment=TextAlignment.Left),
      Text(extent={{26,-6},{86,6}}, textString="inside", horizontalAlignment=TextAlignment.Right)}),
    Documentation(info="<html>
<p>A window described by its U-value and its solar heat gain coefficient.</p>
<h4>Use</h4>
<p>Connect an <a href=\"modelica://CHTC.Components.ExteriorSurface\">ExteriorSurface</a> with <code>solar_absorptance = 0</code> to <code>outside</code>, and treat
<code>inside</code> as the face of a wall. <code>beam_in</code> and <code>diffuse_in</code> go to the <a href=\"modelica://CHTC.Components.Zone\">Zone</a>.</p>
<h4>Model</h4>
<p>The resistance between the faces is 1/<code>u_value</code> less the two standard surface resistances. What <code>shgc</code>
has beyond <code>transmittance</code> is sun absorbed at the middle of the glazing; half of it goes to each face.</p>
<p>Transmittance falls with the angle as it does for <a href=\"modelica://CHTC.Utilities.paneTransmittance\">uncoated panes</a>, and diffuse sun counts as a beam at
60&deg;. Absorptance is constant until transmittance has halved, near 70&deg;, and then falls with it. There is no frame,
no shading and no heat capacity.</p>
</html>"));
end Glazing;
