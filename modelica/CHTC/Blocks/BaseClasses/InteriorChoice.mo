within CHTC.Blocks.BaseClasses;
// Generated from the Python catalogue by `make generate`. Do not edit.
partial model InteriorChoice "Evaluates the interior correlation chosen from a list"
  parameter CHTC.Types.Interior correlation = CHTC.Types.Interior.awbi "Correlation"
    annotation (Evaluate=true, Dialog(group="Correlation"));
  parameter Real azimuth(unit="rad", displayUnit="deg") = 3.141592653589793
    "Direction of the outward normal, clockwise from north"
    annotation (Dialog(enable=false, group="Surface"));
  parameter Real tilt(unit="rad", displayUnit="deg", min=0.0, max=3.141592653589793) = 1.5707963267948966
    "Tilt of the normal from straight up: zero for a roof, a right angle for a wall"
    annotation (Dialog(enable=geometry_needed or correlation <> CHTC.Types.Interior.constant_h, group="Surface"));
  parameter Real width(unit="m", min=0.001, max=10000) = 10.0
    "Width of the surface"
    annotation (Dialog(enable=geometry_needed or correlation == CHTC.Types.Interior.awbi or correlation ==
      CHTC.Types.Interior.alamdari_hammond, group="Surface"));
  parameter Real height(unit="m", min=0.001, max=10000) = 10.0
    "Height of the surface, or the depth of a roof"
    annotation (Dialog(enable=geometry_needed or correlation == CHTC.Types.Interior.awbi or correlation ==
      CHTC.Types.Interior.alamdari_hammond, group="Surface"));
  parameter Real centre_height(unit="m", min=0, max=10000) = 5.0
    "Height of the centre of the surface above ground"
    annotation (Dialog(enable=false, group="Surface"));
  parameter Real facade_width(unit="m", min=0.001, max=10000) = 10.0
    "Width of the whole facade"
    annotation (Dialog(enable=false, group="Building and site"));
  parameter Real building_height(unit="m", min=0.001, max=10000) = 10.0
    "Height of the building"
    annotation (Dialog(enable=false, group="Building and site"));
  parameter Real building_volume(unit="m3", min=1e-09, max=1000000000000.0) = 1000.0
    "Volume of the building"
    annotation (Dialog(enable=false, group="Building and site"));
  parameter CHTC.Types.Roughness roughness = CHTC.Types.Roughness.medium_rough
    "Surface texture"
    annotation (Dialog(enable=false, group="Surface"));
  parameter CHTC.Types.Terrain terrain = CHTC.Types.Terrain.open
    "Terrain around the building"
    annotation (Dialog(enable=false, group="Building and site"));
  parameter CHTC.Types.Exposure exposure = CHTC.Types.Exposure.normal
    "Shelter from the wind"
    annotation (Dialog(enable=false, group="Building and site"));
  parameter CHTC.Types.WindAt wind_at = CHTC.Types.WindAt.station
    "Whether wind_speed is the station wind or already the correlation's reference speed"
    annotation (Dialog(enable=false, group="Correlation"));
  parameter Boolean smooth = false
    "Blend band edges and remove infinite slopes, for equation solvers"
    annotation (Dialog(enable=correlation <> CHTC.Types.Interior.constant_h, group="Correlation"));
  parameter Real gamma(unit="1", min=1, max=100) = 7.0
    "Inverse exponent of BLAST's wind profile"
    annotation (Dialog(enable=false, group="Correlation"));
  parameter Real turbulent_energy(unit="m2/s2", min=0, max=1000) = 0.0
    "Turbulent kinetic energy near the surface"
    annotation (Dialog(enable=false, group="Correlation"));
  parameter Real h_constant(unit="W/(m2.K)", min=0, max=10000) = 25.0
    "The h of the entry named constant_h"
    annotation (Dialog(enable=correlation == CHTC.Types.Interior.constant_h, group="Correlation"));
  parameter Boolean add_natural = false
    "Add Walton's natural convection to a correlation that is zero in calm air"
    annotation (Dialog(enable=false, group="Correlation"));
  final parameter Boolean includes_radiation =
    false
    "Whether h includes long-wave radiation";
  Real covered "1 if the source covers the inputs, else 0";
protected
  parameter Boolean geometry_needed = false "Whether the extending model itself uses tilt, width and height";
  final parameter Boolean depends_on_size =
    correlation == CHTC.Types.Interior.awbi or correlation == CHTC.Types.Interior.alamdari_hammond
    "Whether h depends on width or height";
  Real speed(unit="m/s") "Wind speed; the extending model defines this and the next three";
  Real direction(unit="rad") "Wind direction";
  CHTC.Units.Temperature T_solid "Surface temperature";
  CHTC.Units.Temperature T_fluid "Air temperature";
  CHTC.Units.Coefficient h_correlation "The result";
equation
  assert(noEvent(speed > -1e-6), getInstanceName() + ": wind_speed must not be negative");
  assert(noEvent(T_fluid > 173), getInstanceName() + ": the air temperature must be in K, not degC");
  if correlation == CHTC.Types.Interior.constant_h then
    h_correlation = CHTC.Functions.constant_h(speed, direction, T_solid, T_fluid, h_constant=h_constant);
    covered = CHTC.Functions.Ranges.constant_h(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Interior.awbi then
    h_correlation = CHTC.Functions.awbi(speed, direction, T_solid, T_fluid, tilt=tilt, width=width, height=height,
      smooth=smooth);
    covered = CHTC.Functions.Ranges.awbi(speed, direction, T_solid, T_fluid, tilt=tilt, width=width, height=height);
  elseif correlation == CHTC.Types.Interior.walton then
    h_correlation = CHTC.Functions.walton(speed, direction, T_solid, T_fluid, tilt=tilt, smooth=smooth);
    covered = CHTC.Functions.Ranges.walton(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Interior.alamdari_hammond then
    h_correlation = CHTC.Functions.alamdari_hammond(speed, direction, T_solid, T_fluid, tilt=tilt, width=width,
      height=height, smooth=smooth);
    covered = CHTC.Functions.Ranges.alamdari_hammond(speed, direction, T_solid, T_fluid);
  else
    h_correlation = CHTC.Functions.iso6946_inside(speed, direction, T_solid, T_fluid, tilt=tilt, smooth=smooth);
    covered = CHTC.Functions.Ranges.iso6946_inside(speed, direction, T_solid, T_fluid);
  end if;
end InteriorChoice;
