within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Xue "Xue et al. (2022)"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_width=false, uses_height=false, uses_centre_height=false,
    uses_facade_width=false, uses_building_volume=false, uses_roughness=false, uses_exposure=false, uses_gamma=false,
    uses_turbulent_energy=false, uses_h_constant=false, uses_add_natural=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.xue(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt,
    building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth);
  covered = CHTC.Functions.Ranges.xue(wind_speed, wind_direction, T_surface, T_air, tilt=tilt,
    building_height=building_height, terrain=terrain, wind_at=wind_at);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="xue", textColor={0,0,127})}),
    Documentation(info="<html>
<p>ln Nu = c0 + c1 ln Re + c2 ln Gr + c3 (ln Re)&#178; + c4 ln Re ln Gr, on building_height</p>
<p>See <a href=\"modelica://CHTC.Functions.xue\">the function</a> for its source and range.</p>
</html>"));
end Xue;
