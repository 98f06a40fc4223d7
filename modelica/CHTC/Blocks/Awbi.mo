within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Awbi "Awbi (1998)"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_azimuth=false, uses_centre_height=false, uses_facade_width=false,
    uses_building_height=false, uses_building_volume=false, uses_roughness=false, uses_terrain=false,
    uses_exposure=false, uses_wind_at=false, uses_gamma=false, uses_turbulent_energy=false, uses_h_constant=false,
    uses_add_natural=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.awbi(wind_speed, wind_direction, T_surface, T_air, tilt=tilt, width=width, height=height,
    smooth=smooth);
  covered = CHTC.Functions.Ranges.awbi(wind_speed, wind_direction, T_surface, T_air, tilt=tilt, width=width,
    height=height);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="awbi", textColor={0,0,127})}),
    Documentation(info="<html>
<p>Wall: h = 1.823 |&#916;T|^0.293 / D^0.121. Warm floor or cold ceiling: 2.175 |&#916;T|^0.308 / D^0.076. Warm ceiling or cold floor: 0.704 |&#916;T|^0.133 / D^0.601</p>
<p>See <a href=\"modelica://CHTC.Functions.awbi\">the function</a> for its source and range.</p>
</html>"));
end Awbi;
