within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Defraeye "Defraeye, Blocken and Carmeliet (2011)"
  extends CHTC.Blocks.BaseClasses.Parameters;
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.defraeye(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt, smooth=smooth,
    add_natural=add_natural);
  covered = CHTC.Functions.Ranges.defraeye(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt);
  in_range = covered > 0.5;
  annotation (Documentation(info="<html>
<p>h = 5.01 U^0.85 windward, 2.27 U^0.83 leeward</p>
<p>See <a href=\"modelica://CHTC.Functions.defraeye\">the function</a> for its source and range.</p>
</html>"));
end Defraeye;
