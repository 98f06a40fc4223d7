within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block McadamsIes "McAdams in IES"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_azimuth=false, uses_tilt=false, uses_width=false, uses_height=false,
    uses_centre_height=false, uses_facade_width=false, uses_building_height=false, uses_building_volume=false,
    uses_roughness=false, uses_terrain=false, uses_exposure=false, uses_wind_at=false, uses_gamma=false,
    uses_turbulent_energy=false, uses_h_constant=false, uses_add_natural=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.mcadams_ies(wind_speed, wind_direction, T_surface, T_air, smooth=smooth);
  covered = CHTC.Functions.Ranges.mcadams_ies(wind_speed, wind_direction, T_surface, T_air);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="mcadams_ies", textColor={0,0,127})}),
    Documentation(info="<html>
<p>As mcadams for a smooth surface, on U</p>
<p>See <a href=\"modelica://CHTC.Functions.mcadams_ies\">the function</a> for its source and range.</p>
</html>"));
end McadamsIes;
