within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Montazeri "Montazeri and Blocken (2018)"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_width=false, uses_height=false, uses_centre_height=false,
    uses_building_volume=false, uses_roughness=false, uses_terrain=false, uses_exposure=false, uses_wind_at=false,
    uses_gamma=false, uses_turbulent_energy=false, uses_h_constant=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.montazeri(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt,
    facade_width=facade_width, building_height=building_height, smooth=smooth, add_natural=add_natural);
  covered = CHTC.Functions.Ranges.montazeri(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt,
    facade_width=facade_width, building_height=building_height);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="montazeri", textColor={0,0,127})}),
    Documentation(info="<html>
<p>h = U^0.84 &#931; a W^i H^j &#952;^k, 40 terms, with W = facade_width, H = building_height and &#952; in degrees</p>
<p>See <a href=\"modelica://CHTC.Functions.montazeri\">the function</a> for its source and range.</p>
</html>"));
end Montazeri;
