within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Defraeye2010 "Defraeye, Blocken and Carmeliet (2010)"
  extends CHTC.Blocks.BaseClasses.Parameters;
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.defraeye_2010(wind_speed, wind_direction, T_surface, T_air, tilt=tilt, smooth=smooth,
    add_natural=add_natural);
  covered = CHTC.Functions.Ranges.defraeye_2010(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth,
    tilt=tilt);
  in_range = covered > 0.5;
  annotation (Documentation(info="<html>
<p>h = 5.15 U^0.82</p>
<p>See <a href=\"modelica://CHTC.Functions.defraeye_2010\">the function</a> for its source and range.</p>
</html>"));
end Defraeye2010;
