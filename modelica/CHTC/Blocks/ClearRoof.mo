within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block ClearRoof "Clear, Gartland and Winkelmann (2003)"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_azimuth=false, uses_facade_width=false, uses_building_height=false,
    uses_building_volume=false, uses_exposure=false, uses_gamma=false, uses_turbulent_energy=false,
    uses_h_constant=false, uses_add_natural=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.clear_roof(wind_speed, wind_direction, T_surface, T_air, width=width, height=height,
    centre_height=centre_height, roughness=roughness, terrain=terrain, wind_at=wind_at, smooth=smooth);
  covered = CHTC.Functions.Ranges.clear_roof(wind_speed, wind_direction, T_surface, T_air, tilt=tilt);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="clear_roof", textColor={0,0,127})}),
    Documentation(info="<html>
<p>h = &#951; (k/Ln) Nu + (k/x) Rf 0.0296 Re^0.8 Pr^(1/3). Nu is 0.15 Ra^(1/3) on a warm roof and 0.27 Ra^(1/4) on a cold one; Ln = A/P, x = &#8730;A/2, &#951; = s/(1 + s), s = ln(1 + Gr/Re&#178;); Ra and Gr on Ln, Re on x</p>
<p>See <a href=\"modelica://CHTC.Functions.clear_roof\">the function</a> for its source and range.</p>
</html>"));
end ClearRoof;
