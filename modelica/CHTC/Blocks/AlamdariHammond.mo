within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block AlamdariHammond "Alamdari and Hammond (1983)"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_azimuth=false, uses_centre_height=false, uses_facade_width=false,
    uses_building_height=false, uses_building_volume=false, uses_roughness=false, uses_terrain=false,
    uses_exposure=false, uses_wind_at=false, uses_gamma=false, uses_turbulent_energy=false, uses_h_constant=false,
    uses_add_natural=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.alamdari_hammond(wind_speed, wind_direction, T_surface, T_air, tilt=tilt, width=width,
    height=height, smooth=smooth);
  covered = CHTC.Functions.Ranges.alamdari_hammond(wind_speed, wind_direction, T_surface, T_air);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="alamdari_hammond", textColor={0,0,127})}),
    Documentation(info="<html>
<p>Wall: h = ((1.5 (|&#916;T|/height)^(1/4))^6 + (1.23 |&#916;T|^(1/3))^6)^(1/6). Warm floor or cold ceiling: the same with 1.4, D and 1.63. Warm ceiling or cold floor: 0.6 (|&#916;T|/D&#178;)^(1/5)</p>
<p>See <a href=\"modelica://CHTC.Functions.alamdari_hammond\">the function</a> for its source and range.</p>
</html>"));
end AlamdariHammond;
