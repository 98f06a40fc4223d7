within CHTC.FMUs;
model Wall "A wall that takes h as an input"
  extends CHTC.FMUs.BaseClasses.Assembly(
    surface(tilt=tilt, longwave=longwave),
    film(tilt=CHTC.Units.pi - tilt, width=width, height=height));
  parameter CHTC.Units.Tilt tilt = 1.5707963267948966 "Tilt: 0 for a roof"
    annotation (Dialog(group="Surface"));
  parameter Real width(unit="m", min=1e-3) = 10 "Width, for the inside correlation"
    annotation (Dialog(group="Surface"));
  parameter Real height(unit="m", min=1e-3) = 10 "Height, for the inside correlation"
    annotation (Dialog(group="Surface"));
  parameter Boolean longwave = true "False if h already includes radiation"
    annotation (Dialog(group="Radiation"));

  CHTC.Interfaces.RealInput h(unit="W/(m2.K)", min=0, max=1e6, start=25) "Convective heat transfer coefficient"
    annotation (Placement(transformation(extent={{-120,70},{-100,90}})));
equation
  connect(h, surface.h)
    annotation (Line(points={{-110,80},{-70,80},{-70,16},{-62,16}}, color={0,0,127}));
  annotation (
    defaultComponentName="wall",
    Icon(graphics={
      Text(extent={{-96,74},{-26,86}}, textString="h", horizontalAlignment=TextAlignment.Left)}),
    Documentation(info="<html>
<p>One square metre of <a href=\"modelica://CHTC.Components.Wall\">Wall</a>, with an <a href=\"modelica://CHTC.Components.ExteriorSurface\">ExteriorSurface</a> on its outer face and an
<a href=\"modelica://CHTC.Components.InteriorConvection\">InteriorConvection</a> on its inner one. All its connectors are signals.</p>
<p>The wall applies <code>h*(T_surface - T_air)</code> inside its own solver. Exchanging the flux with another FMU instead
would be unstable on light cladding.</p>
<p>The default <code>h_inside</code> stands for convection and radiation together. An <code>inside_correlation</code> gives convection
alone. To impose a measured inner surface temperature, connect it to <code>T_inside</code> and set <code>h_inside = 10000</code>.</p>
<p>Each <code>E_</code> output is the integral of a flux, so a master can close the energy balance at any step:
<code>E_stored = E_solar - E_conv - E_longwave - E_inside</code>.</p>
</html>"));
end Wall;
