within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block QuintelaViegas "Quintela and Viegas (1995)"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_width=false, uses_height=false, uses_facade_width=false,
    uses_building_volume=false, uses_roughness=false, uses_exposure=false, uses_gamma=false,
    uses_turbulent_energy=false, uses_h_constant=false, uses_add_natural=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.quintela_viegas(wind_speed, wind_direction, T_surface, T_air, centre_height=centre_height,
    building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth);
  covered = CHTC.Functions.Ranges.quintela_viegas(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth,
    tilt=tilt, centre_height=centre_height, building_height=building_height, terrain=terrain, wind_at=wind_at);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="quintela_viegas", textColor={0,0,127})}),
    Documentation(info="<html>
<p>Nu = 0.32 Gr^0.27 (1 + 1.15 Re/&#8730;Gr)</p>
<p>See <a href=\"modelica://CHTC.Functions.quintela_viegas\">the function</a> for its source and range.</p>
</html>"));
end QuintelaViegas;
