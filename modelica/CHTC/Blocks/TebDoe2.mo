within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block TebDoe2 "TEB's walls, option DOE-2"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_azimuth=false, uses_width=false, uses_height=false,
    uses_centre_height=false, uses_facade_width=false, uses_building_volume=false, uses_exposure=false,
    uses_gamma=false, uses_turbulent_energy=false, uses_h_constant=false, uses_add_natural=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.teb_doe2(wind_speed, wind_direction, T_surface, T_air, tilt=tilt,
    building_height=building_height, roughness=roughness, terrain=terrain, wind_at=wind_at, smooth=smooth);
  covered = CHTC.Functions.Ranges.teb_doe2(wind_speed, wind_direction, T_surface, T_air, tilt=tilt);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="teb_doe2", textColor={0,0,127})}),
    Documentation(info="<html>
<p>The mean of doe2&#x27;s windward and leeward h, on Vloc</p>
<p>See <a href=\"modelica://CHTC.Functions.teb_doe2\">the function</a> for its source and range.</p>
</html>"));
end TebDoe2;
