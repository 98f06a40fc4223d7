within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Xue "Xue et al. (2022)"
  extends CHTC.Blocks.BaseClasses.Parameters;
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.xue(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt,
    building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth);
  covered = CHTC.Functions.Ranges.xue(wind_speed, wind_direction, T_surface, T_air, tilt=tilt,
    building_height=building_height, terrain=terrain, wind_at=wind_at);
  in_range = covered > 0.5;
  annotation (Documentation(info="<html>
<p>ln Nu = c0 + c1 ln Re + c2 ln Gr + c3 (ln Re)&#178; + c4 ln Re ln Gr, on building_height</p>
<p>See <a href=\"modelica://CHTC.Functions.xue\">the function</a> for its source and range.</p>
</html>"));
end Xue;
