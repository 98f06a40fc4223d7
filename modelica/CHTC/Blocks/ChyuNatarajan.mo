within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block ChyuNatarajan "Chyu and Natarajan (1991)"
  extends CHTC.Blocks.BaseClasses.Parameters;
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.chyu_natarajan(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt,
    centre_height=centre_height, building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth,
    add_natural=add_natural);
  covered = CHTC.Functions.Ranges.chyu_natarajan(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth,
    tilt=tilt, centre_height=centre_height, building_height=building_height, terrain=terrain, wind_at=wind_at);
  in_range = covered > 0.5;
  annotation (Documentation(info="<html>
<p>Nu = a Re^b (Pr/1.87)^(1/3): front (0.868, 0.538), side (0.278, 0.652), rear (0.196, 0.661), top (0.247, 0.657)</p>
<p>See <a href=\"modelica://CHTC.Functions.chyu_natarajan\">the function</a> for its source and range.</p>
</html>"));
end ChyuNatarajan;
