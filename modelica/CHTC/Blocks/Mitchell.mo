within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Mitchell "Mitchell (1976)"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_azimuth=false, uses_width=false, uses_height=false,
    uses_facade_width=false, uses_building_height=false, uses_roughness=false, uses_exposure=false, uses_gamma=false,
    uses_turbulent_energy=false, uses_h_constant=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.mitchell(wind_speed, wind_direction, T_surface, T_air, tilt=tilt, centre_height=centre_height,
    building_volume=building_volume, terrain=terrain, wind_at=wind_at, smooth=smooth, add_natural=add_natural);
  covered = CHTC.Functions.Ranges.mitchell(wind_speed, wind_direction, T_surface, T_air);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="mitchell", textColor={0,0,127})}),
    Documentation(info="<html>
<p>h = 8.6 Vz^0.6 / L^0.4, with L the cube root of building_volume</p>
<p>See <a href=\"modelica://CHTC.Functions.mitchell\">the function</a> for its source and range.</p>
</html>"));
end Mitchell;
