within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Nakamura "Nakamura et al. (2001)"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_width=false, uses_height=false, uses_facade_width=false,
    uses_building_volume=false, uses_roughness=false, uses_exposure=false, uses_gamma=false,
    uses_turbulent_energy=false, uses_h_constant=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.nakamura(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt,
    centre_height=centre_height, building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth,
    add_natural=add_natural);
  covered = CHTC.Functions.Ranges.nakamura(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt,
    centre_height=centre_height, building_height=building_height, terrain=terrain, wind_at=wind_at);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="nakamura", textColor={0,0,127})}),
    Documentation(info="<html>
<p>Nu = a Re^b: front (0.71, 0.52), side (0.12, 0.70), rear (0.11, 0.67), top (0.071, 0.74)</p>
<p>See <a href=\"modelica://CHTC.Functions.nakamura\">the function</a> for its source and range.</p>
</html>"));
end Nakamura;
