within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Iso15099Kimura "ISO 15099, Kimura's form for windows in buildings"
  extends CHTC.Blocks.BaseClasses.Parameters;
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.iso15099_kimura(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt,
    wind_at=wind_at, smooth=smooth);
  covered = CHTC.Functions.Ranges.iso15099_kimura(wind_speed, wind_direction, T_surface, T_air, tilt=tilt);
  in_range = covered > 0.5;
  annotation (Documentation(info="<html>
<p>h = 4.7 + 7.6 Vloc</p>
<p>See <a href=\"modelica://CHTC.Functions.iso15099_kimura\">the function</a> for its source and range.</p>
</html>"));
end Iso15099Kimura;
