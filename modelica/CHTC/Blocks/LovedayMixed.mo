within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block LovedayMixed "Loveday mixed"
  extends CHTC.Blocks.BaseClasses.Parameters;
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.loveday_mixed(wind_speed, wind_direction, T_surface, T_air, tilt=tilt, wind_at=wind_at,
    smooth=smooth, add_natural=add_natural);
  covered = CHTC.Functions.Ranges.loveday_mixed(wind_speed, wind_direction, T_surface, T_air);
  in_range = covered > 0.5;
  annotation (Documentation(info="<html>
<p>h = 16.7 Vloc^0.5</p>
<p>See <a href=\"modelica://CHTC.Functions.loveday_mixed\">the function</a> for its source and range.</p>
</html>"));
end LovedayMixed;
