within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
block HagishimaTanimotoEspr "Hagishima and Tanimoto in ESP-r"
  extends CHTC.Blocks.BaseClasses.Parameters;
  extends CHTC.Blocks.BaseClasses.Signals;
protected
  Real covered "1 or 0";
equation
  h = CHTC.Functions.hagishima_tanimoto_espr(wind_speed, wind_direction, T_surface, T_air, tilt=tilt,
    wind_at=wind_at);
  covered = CHTC.Functions.Ranges.hagishima_tanimoto_espr(wind_speed, wind_direction, T_surface, T_air, tilt=tilt,
    wind_at=wind_at);
  in_range = covered > 0.5;
  annotation (Documentation(info="<html>
<p>h = 2.28 U + 8.18 on a roof or soffit less than 45&#176; from horizontal, else 10.21 (2U/3) + 4.47</p>
<p>See <a href=\"modelica://CHTC.Functions.hagishima_tanimoto_espr\">the function</a> for its source and range.</p>
</html>"));
end HagishimaTanimotoEspr;
