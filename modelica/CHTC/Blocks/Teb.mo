within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Teb "TEB's walls, option ROW30"
  extends CHTC.Blocks.BaseClasses.Parameters;
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.teb(wind_speed, wind_direction, T_surface, T_air, building_height=building_height,
    terrain=terrain, wind_at=wind_at);
  covered = CHTC.Functions.Ranges.teb(wind_speed, wind_direction, T_surface, T_air, tilt=tilt);
  in_range = covered > 0.5;
  annotation (Documentation(info="<html>
<p>h = 11.8 + 4.2 Vloc</p>
<p>See <a href=\"modelica://CHTC.Functions.teb\">the function</a> for its source and range.</p>
</html>"));
end Teb;
