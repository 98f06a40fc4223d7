within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Mowitt "MoWiTT (Yazdanian and Klems 1994)"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_width=false, uses_height=false, uses_centre_height=false,
    uses_facade_width=false, uses_building_height=false, uses_building_volume=false, uses_roughness=false,
    uses_terrain=false, uses_exposure=false, uses_wind_at=false, uses_gamma=false, uses_turbulent_energy=false,
    uses_h_constant=false, uses_add_natural=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.mowitt(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt, smooth=smooth);
  covered = CHTC.Functions.Ranges.mowitt(wind_speed, wind_direction, T_surface, T_air, tilt=tilt);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="mowitt", textColor={0,0,127})}),
    Documentation(info="<html>
<p>h = ((0.84 |&#916;T|^(1/3))&#178; + (a U^b)&#178;)^0.5; (a, b) is (2.38, 0.89) windward, (2.86, 0.617) leeward</p>
<p>See <a href=\"modelica://CHTC.Functions.mowitt\">the function</a> for its source and range.</p>
</html>"));
end Mowitt;
