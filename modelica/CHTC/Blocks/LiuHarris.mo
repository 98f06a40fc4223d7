within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block LiuHarris "Liu and Harris (2007)"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_width=false, uses_height=false, uses_centre_height=false,
    uses_facade_width=false, uses_building_height=false, uses_building_volume=false, uses_roughness=false,
    uses_terrain=false, uses_exposure=false, uses_wind_at=false, uses_gamma=false, uses_turbulent_energy=false,
    uses_h_constant=false, uses_add_natural=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.liu_harris(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt,
    smooth=smooth);
  covered = CHTC.Functions.Ranges.liu_harris(wind_speed, wind_direction, T_surface, T_air, tilt=tilt);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="liu_harris", textColor={0,0,127})}),
    Documentation(info="<html>
<p>h = 1.53 U + 1.43 windward, 0.90 U + 3.28 leeward</p>
<p>See <a href=\"modelica://CHTC.Functions.liu_harris\">the function</a> for its source and range.</p>
</html>"));
end LiuHarris;
