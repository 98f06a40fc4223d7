within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block HagishimaTanimotoEspr "Hagishima and Tanimoto in ESP-r"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_azimuth=false, uses_width=false, uses_height=false,
    uses_centre_height=false, uses_facade_width=false, uses_building_height=false, uses_building_volume=false,
    uses_roughness=false, uses_terrain=false, uses_exposure=false, uses_smooth=false, uses_gamma=false,
    uses_turbulent_energy=false, uses_h_constant=false, uses_add_natural=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.hagishima_tanimoto_espr(wind_speed, wind_direction, T_surface, T_air, tilt=tilt,
    wind_at=wind_at);
  covered = CHTC.Functions.Ranges.hagishima_tanimoto_espr(wind_speed, wind_direction, T_surface, T_air, tilt=tilt,
    wind_at=wind_at);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="hagishima_tanimoto_espr", textColor={0,0,127})}),
    Documentation(info="<html>
<p>h = 2.28 U + 8.18 on a roof or soffit less than 45&#176; from horizontal, else 10.21 (2U/3) + 4.47</p>
<p>See <a href=\"modelica://CHTC.Functions.hagishima_tanimoto_espr\">the function</a> for its source and range.</p>
</html>"));
end HagishimaTanimotoEspr;
