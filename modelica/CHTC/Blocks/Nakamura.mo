within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Nakamura "Nakamura et al. (2001)"
  extends CHTC.Blocks.BaseClasses.Parameters;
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
  annotation (Documentation(info="<html>
<p>Nu = a Re^b: front (0.71, 0.52), side (0.12, 0.70), rear (0.11, 0.67), top (0.071, 0.74)</p>
<p>See <a href=\"modelica://CHTC.Functions.nakamura\">the function</a> for its source and range.</p>
</html>"));
end Nakamura;
