within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Doe2 "DOE-2 (1994)"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_width=false, uses_height=false, uses_centre_height=false,
    uses_facade_width=false, uses_building_height=false, uses_building_volume=false, uses_terrain=false,
    uses_exposure=false, uses_wind_at=false, uses_gamma=false, uses_turbulent_energy=false, uses_h_constant=false,
    uses_add_natural=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.doe2(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt,
    roughness=roughness, smooth=smooth);
  covered = CHTC.Functions.Ranges.doe2(wind_speed, wind_direction, T_surface, T_air, tilt=tilt);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="doe2", textColor={0,0,127})}),
    Documentation(info="<html>
<p>h = hn + Rf ((hn&#178; + (a U^b)&#178;)^0.5 &#8722; hn), with a and b as in mowitt</p>
<p>See <a href=\"modelica://CHTC.Functions.doe2\">the function</a> for its source and range.</p>
</html>"));
end Doe2;
