within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block HagishimaTanimotoTurbulent "Hagishima and Tanimoto (2003), with turbulence"
  extends CHTC.Blocks.BaseClasses.Parameters;
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.hagishima_tanimoto_turbulent(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth,
    tilt=tilt, building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth,
    turbulent_energy=turbulent_energy);
  covered = CHTC.Functions.Ranges.hagishima_tanimoto_turbulent(wind_speed, wind_direction, T_surface, T_air,
    azimuth=azimuth, tilt=tilt, building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth);
  in_range = covered > 0.5;
  annotation (Documentation(info="<html>
<p>h = 3.96 s + 6.42 on a roof, 10.21 s + 4.47 on a wall; s = (Vloc&#178; + 2 turbulent_energy)^0.5</p>
<p>See <a href=\"modelica://CHTC.Functions.hagishima_tanimoto_turbulent\">the function</a> for its source and range.</p>
</html>"));
end HagishimaTanimotoTurbulent;
