within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Mcadams "McAdams (1954)"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_azimuth=false, uses_tilt=false, uses_width=false, uses_height=false,
    uses_facade_width=false, uses_building_height=false, uses_building_volume=false, uses_exposure=false,
    uses_gamma=false, uses_turbulent_energy=false, uses_h_constant=false, uses_add_natural=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.mcadams(wind_speed, wind_direction, T_surface, T_air, centre_height=centre_height,
    roughness=roughness, terrain=terrain, wind_at=wind_at, smooth=smooth);
  covered = CHTC.Functions.Ranges.mcadams(wind_speed, wind_direction, T_surface, T_air, centre_height=centre_height,
    terrain=terrain, wind_at=wind_at);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="mcadams", textColor={0,0,127})}),
    Documentation(info="<html>
<p>h = 5.678 (m + n (Vf/0.3048)^p). Below 4.88 m/s (m, n, p) is (0.99, 0.21, 1) if smooth and (1.09, 0.23, 1) if rough; above, (0, 0.50, 0.78) and (0, 0.53, 0.78)</p>
<p>See <a href=\"modelica://CHTC.Functions.mcadams\">the function</a> for its source and range.</p>
</html>"));
end Mcadams;
