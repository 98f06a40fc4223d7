within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Iso15099 "ISO 15099, for rating windows"
  extends CHTC.Blocks.BaseClasses.Parameters;
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.iso15099(wind_speed, wind_direction, T_surface, T_air);
  covered = CHTC.Functions.Ranges.iso15099(wind_speed, wind_direction, T_surface, T_air);
  in_range = covered > 0.5;
  annotation (Documentation(info="<html>
<p>h = 4 + 4 U</p>
<p>See <a href=\"modelica://CHTC.Functions.iso15099\">the function</a> for its source and range.</p>
</html>"));
end Iso15099;
