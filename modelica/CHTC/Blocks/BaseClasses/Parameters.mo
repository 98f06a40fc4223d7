within CHTC.Blocks.BaseClasses;
// Generated from the Python catalogue by `make generate`. Do not edit.
partial block Parameters "What every correlation accepts"
  parameter Real azimuth(unit="rad", displayUnit="deg") = 3.141592653589793
    "Direction of the outward normal, clockwise from north"
    annotation (Dialog(enable=uses_azimuth, group="Surface"));
  parameter Real tilt(unit="rad", displayUnit="deg", min=0.0, max=3.141592653589793) = 1.5707963267948966
    "Tilt of the normal from straight up: zero for a roof, a right angle for a wall"
    annotation (Dialog(enable=uses_tilt, group="Surface"));
  parameter Real width(unit="m", min=0.001, max=10000) = 10.0
    "Width of the surface"
    annotation (Dialog(enable=uses_width, group="Surface"));
  parameter Real height(unit="m", min=0.001, max=10000) = 10.0
    "Height of the surface, or the depth of a roof"
    annotation (Dialog(enable=uses_height, group="Surface"));
  parameter Real centre_height(unit="m", min=0, max=10000) = 5.0
    "Height of the centre of the surface above ground"
    annotation (Dialog(enable=uses_centre_height, group="Surface"));
  parameter Real facade_width(unit="m", min=0.001, max=10000) = 10.0
    "Width of the whole facade"
    annotation (Dialog(enable=uses_facade_width, group="Building and site"));
  parameter Real building_height(unit="m", min=0.001, max=10000) = 10.0
    "Height of the building"
    annotation (Dialog(enable=uses_building_height, group="Building and site"));
  parameter Real building_volume(unit="m3", min=1e-09, max=1000000000000.0) = 1000.0
    "Volume of the building"
    annotation (Dialog(enable=uses_building_volume, group="Building and site"));
  parameter CHTC.Types.Roughness roughness = CHTC.Types.Roughness.medium_rough
    "Surface texture"
    annotation (Dialog(enable=uses_roughness, group="Surface"));
  parameter CHTC.Types.Terrain terrain = CHTC.Types.Terrain.open
    "Terrain around the building"
    annotation (Dialog(enable=uses_terrain, group="Building and site"));
  parameter CHTC.Types.Exposure exposure = CHTC.Types.Exposure.normal
    "Shelter from the wind"
    annotation (Dialog(enable=uses_exposure, group="Building and site"));
  parameter CHTC.Types.WindAt wind_at = CHTC.Types.WindAt.station
    "Whether wind_speed is the station wind or already the correlation's reference speed"
    annotation (Dialog(enable=uses_wind_at, group="Correlation"));
  parameter Boolean smooth = false
    "Blend band edges and remove infinite slopes, for equation solvers"
    annotation (Dialog(enable=uses_smooth, group="Correlation"));
  parameter Real gamma(unit="1", min=1, max=100) = 7.0
    "Inverse exponent of BLAST's wind profile"
    annotation (Dialog(enable=uses_gamma, group="Correlation"));
  parameter Real turbulent_energy(unit="m2/s2", min=0, max=1000) = 0.0
    "Turbulent kinetic energy near the surface"
    annotation (Dialog(enable=uses_turbulent_energy, group="Correlation"));
  parameter Real h_constant(unit="W/(m2.K)", min=0, max=10000) = 25.0
    "The h of the entry named constant_h"
    annotation (Dialog(enable=uses_h_constant, group="Correlation"));
  parameter Boolean add_natural = false
    "Add Walton's natural convection to a correlation that is zero in calm air"
    annotation (Dialog(enable=uses_add_natural, group="Correlation"));
protected
  parameter Boolean uses_azimuth = true "False greys azimuth out";
  parameter Boolean uses_tilt = true "False greys tilt out";
  parameter Boolean uses_width = true "False greys width out";
  parameter Boolean uses_height = true "False greys height out";
  parameter Boolean uses_centre_height = true "False greys centre_height out";
  parameter Boolean uses_facade_width = true "False greys facade_width out";
  parameter Boolean uses_building_height = true "False greys building_height out";
  parameter Boolean uses_building_volume = true "False greys building_volume out";
  parameter Boolean uses_roughness = true "False greys roughness out";
  parameter Boolean uses_terrain = true "False greys terrain out";
  parameter Boolean uses_exposure = true "False greys exposure out";
  parameter Boolean uses_wind_at = true "False greys wind_at out";
  parameter Boolean uses_smooth = true "False greys smooth out";
  parameter Boolean uses_gamma = true "False greys gamma out";
  parameter Boolean uses_turbulent_energy = true "False greys turbulent_energy out";
  parameter Boolean uses_h_constant = true "False greys h_constant out";
  parameter Boolean uses_add_natural = true "False greys add_natural out";
end Parameters;
