within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block MowittEnergyplus "MoWiTT in EnergyPlus"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_width=false, uses_height=false, uses_facade_width=false,
    uses_building_height=false, uses_building_volume=false, uses_roughness=false, uses_exposure=false,
    uses_gamma=false, uses_turbulent_energy=false, uses_h_constant=false, uses_add_natural=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.mowitt_energyplus(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt,
    centre_height=centre_height, terrain=terrain, wind_at=wind_at, smooth=smooth);
  covered = CHTC.Functions.Ranges.mowitt_energyplus(wind_speed, wind_direction, T_surface, T_air, tilt=tilt,
    centre_height=centre_height, terrain=terrain, wind_at=wind_at);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="mowitt_energyplus", textColor={0,0,127})}),
    Documentation(info="<html>
<p>As mowitt, on Vz; (a, b) is (3.26, 0.89) windward, (3.55, 0.617) leeward</p>
<p>See <a href=\"modelica://CHTC.Functions.mowitt_energyplus\">the function</a> for its source and range.</p>
</html>"));
end MowittEnergyplus;
