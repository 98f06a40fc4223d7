within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Constant "A fixed value"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_azimuth=false, uses_tilt=false, uses_width=false, uses_height=false,
    uses_centre_height=false, uses_facade_width=false, uses_building_height=false, uses_building_volume=false,
    uses_roughness=false, uses_terrain=false, uses_exposure=false, uses_wind_at=false, uses_smooth=false,
    uses_gamma=false, uses_turbulent_energy=false, uses_add_natural=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.constant_h(wind_speed, wind_direction, T_surface, T_air, h_constant=h_constant);
  covered = CHTC.Functions.Ranges.constant_h(wind_speed, wind_direction, T_surface, T_air);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="constant_h", textColor={0,0,127})}),
    Documentation(info="<html>
<p>h = h_constant</p>
<p>See <a href=\"modelica://CHTC.Functions.constant_h\">the function</a> for its source and range.</p>
</html>"));
end Constant;
