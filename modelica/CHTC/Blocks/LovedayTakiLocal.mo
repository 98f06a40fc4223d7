within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block LovedayTakiLocal "Loveday and Taki (1996), on the local wind"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_width=false, uses_height=false, uses_centre_height=false,
    uses_facade_width=false, uses_building_volume=false, uses_roughness=false, uses_exposure=false, uses_gamma=false,
    uses_turbulent_energy=false, uses_h_constant=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.loveday_taki_local(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt,
    building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth, add_natural=add_natural);
  covered = CHTC.Functions.Ranges.loveday_taki_local(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth,
    tilt=tilt, building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="loveday_taki_local", textColor={0,0,127})}),
    Documentation(info="<html>
<p>h = 16.15 Vloc^0.397 windward, 16.25 Vloc^0.503 leeward</p>
<p>See <a href=\"modelica://CHTC.Functions.loveday_taki_local\">the function</a> for its source and range.</p>
</html>"));
end LovedayTakiLocal;
