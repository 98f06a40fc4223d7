within CHTC.Functions.Ranges;
// Generated from the Python catalogue by `make generate`. Do not edit.
function hagishima_tanimoto_turbulent "Range of Hagishima and Tanimoto (2003), with turbulence"
  extends CHTC.Functions.Internal.Arguments;
  output Real covered "1 if the source covers the arguments, else 0";
protected
  Real azimuth_deg;
  Real tilt_deg;
  Real wind_direction_deg;
  Boolean roof;
  Boolean t_2;
  Real incidence;
  Real t_4;
algorithm
  azimuth_deg := azimuth*57.29577951308232;
  tilt_deg := tilt*57.29577951308232;
  wind_direction_deg := wind_direction*57.29577951308232;
  roof := tilt_deg <= 45.00000001;
  t_2 := not roof;
  incidence := CHTC.Functions.Internal.angle_between(wind_direction_deg, azimuth_deg);
  t_4 := if wind_at == CHTC.Types.WindAt.reference then wind_speed else CHTC.Functions.Internal.angle_switch(if roof
    then 0 else incidence, 90, 0.26*wind_speed + 0.06, 0.19*wind_speed + 0.14, wind_speed, smooth);
  covered := if (not t_2 or tilt_deg >= 79.99999999 and tilt_deg <= 100.00000001) and (t_2 or tilt_deg >= -1e-08 and
    tilt_deg <= 10.00000001) and (t_4 >= 0.49999999 and t_4 <= 3.00000001) then 1 else 0;
end hagishima_tanimoto_turbulent;
