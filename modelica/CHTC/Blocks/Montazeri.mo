within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Montazeri "Montazeri and Blocken (2018)"
  extends CHTC.Blocks.BaseClasses.Parameters;
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.montazeri(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt,
    facade_width=facade_width, building_height=building_height, smooth=smooth, add_natural=add_natural);
  covered = CHTC.Functions.Ranges.montazeri(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt,
    facade_width=facade_width, building_height=building_height);
  in_range = covered > 0.5;
  annotation (Documentation(info="<html>
<p>h = U^0.84 &#931; a W^i H^j &#952;^k, 40 terms, with W = facade_width, H = building_height and &#952; in degrees</p>
<p>See <a href=\"modelica://CHTC.Functions.montazeri\">the function</a> for its source and range.</p>
</html>"));
end Montazeri;
