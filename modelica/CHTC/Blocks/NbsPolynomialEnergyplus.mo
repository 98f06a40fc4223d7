within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block NbsPolynomialEnergyplus "NBS polynomial in EnergyPlus (SimpleCombined)"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_azimuth=false, uses_tilt=false, uses_width=false, uses_height=false,
    uses_facade_width=false, uses_building_height=false, uses_building_volume=false, uses_exposure=false,
    uses_smooth=false, uses_gamma=false, uses_turbulent_energy=false, uses_h_constant=false, uses_add_natural=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.nbs_polynomial_energyplus(wind_speed, wind_direction, T_surface, T_air,
    centre_height=centre_height, roughness=roughness, terrain=terrain, wind_at=wind_at);
  covered = CHTC.Functions.Ranges.nbs_polynomial_energyplus(wind_speed, wind_direction, T_surface, T_air,
    centre_height=centre_height, roughness=roughness, terrain=terrain, wind_at=wind_at);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="nbs_polynomial_energyplus", textColor={0,0,127})}),
    Documentation(info="<html>
<p>As nbs_polynomial, on Vz</p>
<p>See <a href=\"modelica://CHTC.Functions.nbs_polynomial_energyplus\">the function</a> for its source and range.</p>
</html>"));
end NbsPolynomialEnergyplus;
