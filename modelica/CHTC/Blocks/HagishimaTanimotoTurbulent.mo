within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block HagishimaTanimotoTurbulent "Hagishima and Tanimoto (2003), with turbulence"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_width=false, uses_height=false, uses_centre_height=false,
    uses_facade_width=false, uses_building_volume=false, uses_roughness=false, uses_exposure=false, uses_gamma=false,
    uses_h_constant=false, uses_add_natural=false);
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
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="hagishima_tanimoto_turbulent", textColor={0,0,127})}),
    Documentation(info="<html>
<p>h = 3.96 s + 6.42 on a roof, 10.21 s + 4.47 on a wall; s = (Vloc&#178; + 2 turbulent_energy)^0.5</p>
<p>See <a href=\"modelica://CHTC.Functions.hagishima_tanimoto_turbulent\">the function</a> for its source and range.</p>
</html>"));
end HagishimaTanimotoTurbulent;
