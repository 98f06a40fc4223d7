within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block Blast "BLAST (1981)"
  extends CHTC.Blocks.BaseClasses.Parameters(uses_facade_width=false, uses_building_height=false,
    uses_building_volume=false, uses_terrain=false, uses_exposure=false, uses_turbulent_energy=false,
    uses_h_constant=false, uses_add_natural=false);
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.blast(wind_speed, wind_direction, T_surface, T_air, azimuth=azimuth, tilt=tilt, width=width,
    height=height, centre_height=centre_height, roughness=roughness, wind_at=wind_at, smooth=smooth, gamma=gamma);
  covered = CHTC.Functions.Ranges.blast(wind_speed, wind_direction, T_surface, T_air, tilt=tilt);
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="blast", textColor={0,0,127})}),
    Documentation(info="<html>
<p>h = hn + 2.537 Wf Rf (P V / A)^0.5; Wf is 1, or 0.5 for &#952; &gt; 100&#176;</p>
<p>See <a href=\"modelica://CHTC.Functions.blast\">the function</a> for its source and range.</p>
</html>"));
end Blast;
