within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Emmel "Emmel, Abadie and Mendes (2007)"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_width=false, uses_height=false, uses_centre_height=false,
    uses_facade_width=false, uses_building_height=false, uses_building_volume=false, uses_roughness=false,
    uses_terrain=false, uses_exposure=false, uses_wind_at=false, uses_gamma=false, uses_turbulent_energy=false,
    uses_h_constant=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.emmel(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt, smooth=smooth,
    add_natural=add_natural);
  covered = CHTC.Functions.Ranges.emmel(wind_speed, wind_direction, T_surface, T_air, tilt=tilt);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="emmel", textColor={0,0,127})}),
    Documentation(info="<html>
<p>h = a U^b, by &#952; up to 22.5, 67.5, 112.5, 157.5 and 180&#176;. Wall: (5.15, 0.81), (3.34, 0.84), (4.78, 0.71), (4.05, 0.77), (3.54, 0.76). Roof: (5.11, 0.78), (4.60, 0.79), (3.67, 0.85), (4.60, 0.79), (5.11, 0.78)</p>
<p>See <a href=\"modelica://CHTC.Functions.emmel\">the function</a> for its source and range.</p>
</html>"));
end Emmel;
