within CHTC.Functions.Internal;
// Generated from the Python catalogue by `make generate`. Do not edit.
partial function Arguments "What every correlation accepts"
  extends CHTC.Functions.Internal.Inputs;
  input Real azimuth(unit="rad", displayUnit="deg") = 3.141592653589793
    "Direction of the outward normal, clockwise from north";
  input Real tilt(unit="rad", displayUnit="deg", min=0.0, max=3.141592653589793) = 1.5707963267948966
    "Tilt of the normal from straight up: zero for a roof, a right angle for a wall";
  input Real width(unit="m", min=0.001, max=10000) = 10.0
    "Width of the surface";
  input Real height(unit="m", min=0.001, max=10000) = 10.0
    "Height of the surface, or the depth of a roof";
  input Real centre_height(unit="m", min=0, max=10000) = 5.0
    "Height of the centre of the surface above ground";
  input Real facade_width(unit="m", min=0.001, max=10000) = 10.0
    "Width of the whole facade";
  input Real building_height(unit="m", min=0.001, max=10000) = 10.0
    "Height of the building";
  input Real building_volume(unit="m3", min=1e-09, max=1000000000000.0) = 1000.0
    "Volume of the building";
  input CHTC.Types.Roughness roughness = CHTC.Types.Roughness.medium_rough
    "Surface texture";
  input CHTC.Types.Terrain terrain = CHTC.Types.Terrain.open
    "Terrain around the building";
  input CHTC.Types.Exposure exposure = CHTC.Types.Exposure.normal
    "Shelter from the wind";
  input CHTC.Types.WindAt wind_at = CHTC.Types.WindAt.station
    "Whether wind_speed is the station wind or already the correlation's reference speed";
  input Boolean smooth = false
    "Blend band edges and remove infinite slopes, for equation solvers";
  input Real gamma(unit="1", min=1, max=100) = 7.0
    "Inverse exponent of BLAST's wind profile";
  input Real turbulent_energy(unit="m2/s2", min=0, max=1000) = 0.0
    "Turbulent kinetic energy near the surface";
  input Real h_constant(unit="W/(m2.K)", min=0, max=10000) = 25.0
    "The h of the entry named constant_h";
  input Boolean add_natural = false
    "Add Walton's natural convection to a correlation that is zero in calm air";
end Arguments;
