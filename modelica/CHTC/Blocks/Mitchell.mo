within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Mitchell "Mitchell (1976)"
  extends CHTC.Blocks.BaseClasses.Parameters;
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.mitchell(wind_speed, wind_direction, T_surface, T_air, tilt=tilt, centre_height=centre_height,
    building_volume=building_volume, terrain=terrain, wind_at=wind_at, smooth=smooth, add_natural=add_natural);
  covered = CHTC.Functions.Ranges.mitchell(wind_speed, wind_direction, T_surface, T_air);
  in_range = covered > 0.5;
  annotation (Documentation(info="<html>
<p>h = 8.6 Vz^0.6 / L^0.4, with L the cube root of building_volume</p>
<p>See <a href=\"modelica://CHTC.Functions.mitchell\">the function</a> for its source and range.</p>
</html>"));
end Mitchell;
