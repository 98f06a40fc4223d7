within CHTC.Functions.Internal;
// Generated from the Python catalogue by `make generate`. Do not edit.
partial function Inputs "What may vary"
  extends CHTC.Icons.Function;
  input Real wind_speed(unit="m/s", min=0, max=150)
    "Wind speed at the weather station, 10 m above ground";
  input Real wind_direction(unit="rad", displayUnit="deg")
    "Direction the wind comes from, clockwise from north";
  input CHTC.Types.AmbientTemperature T_surface
    "Surface temperature";
  input CHTC.Types.AmbientTemperature T_air
    "Air temperature";
end Inputs;
