within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Wufi "WUFI's wind-dependent coefficient"
  extends CHTC.Blocks.BaseClasses.Parameters;
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.wufi(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt, smooth=smooth);
  covered = CHTC.Functions.Ranges.wufi(wind_speed, wind_direction, T_surface, T_air);
  in_range = covered > 0.5;
  annotation (Documentation(info="<html>
<p>h = 4.5 + 1.6 U windward, 4.5 + 0.33 U leeward</p>
<p>See <a href=\"modelica://CHTC.Functions.wufi\">the function</a> for its source and range.</p>
</html>"));
end Wufi;
