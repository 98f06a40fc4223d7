within CHTC.Blocks.BaseClasses;
// Generated from the Python catalogue by `make generate`. Do not edit.
partial model ExteriorChoice "Evaluates the exterior correlation chosen from a list"
  parameter CHTC.Types.Exterior correlation = CHTC.Types.Exterior.doe2 "Correlation"
    annotation (Evaluate=true, Dialog(group="Correlation"));
  parameter Real azimuth(unit="rad", displayUnit="deg") = 3.141592653589793
    "Direction of the outward normal, clockwise from north"
    annotation (Dialog(enable=correlation <> CHTC.Types.Exterior.nicol and correlation <>
      CHTC.Types.Exterior.loveday_mixed and correlation <> CHTC.Types.Exterior.clear_roof and correlation <>
      CHTC.Types.Exterior.jurges and correlation <> CHTC.Types.Exterior.mcadams and correlation <>
      CHTC.Types.Exterior.cibs and correlation <> CHTC.Types.Exterior.nbs_polynomial and correlation <>
      CHTC.Types.Exterior.jayamaha and correlation <> CHTC.Types.Exterior.iso6946 and correlation <>
      CHTC.Types.Exterior.nusselt_jurges and correlation <> CHTC.Types.Exterior.mitchell and correlation <>
      CHTC.Types.Exterior.constant_h and correlation <> CHTC.Types.Exterior.nbs_polynomial_energyplus and correlation
      <> CHTC.Types.Exterior.mcadams_energyplus and correlation <> CHTC.Types.Exterior.mcadams_ies and correlation <>
      CHTC.Types.Exterior.cibs_espr and correlation <> CHTC.Types.Exterior.cibs_tas and correlation <>
      CHTC.Types.Exterior.nicol_espr and correlation <> CHTC.Types.Exterior.hagishima_tanimoto_espr and correlation <>
      CHTC.Types.Exterior.awbi and correlation <> CHTC.Types.Exterior.walton and correlation <>
      CHTC.Types.Exterior.alamdari_hammond and correlation <> CHTC.Types.Exterior.iso6946_inside and correlation <>
      CHTC.Types.Exterior.iso15099 and correlation <> CHTC.Types.Exterior.teb and correlation <>
      CHTC.Types.Exterior.teb_doe2, group="Surface"));
  parameter Real tilt(unit="rad", displayUnit="deg", min=0.0, max=3.141592653589793) = 1.5707963267948966
    "Tilt of the normal from straight up: zero for a roof, a right angle for a wall"
    annotation (Dialog(enable=geometry_needed or correlation <> CHTC.Types.Exterior.jurges and correlation <>
      CHTC.Types.Exterior.mcadams and correlation <> CHTC.Types.Exterior.nbs_polynomial and correlation <>
      CHTC.Types.Exterior.iso6946 and correlation <> CHTC.Types.Exterior.nusselt_jurges and correlation <>
      CHTC.Types.Exterior.constant_h and correlation <> CHTC.Types.Exterior.nbs_polynomial_energyplus and correlation
      <> CHTC.Types.Exterior.mcadams_energyplus and correlation <> CHTC.Types.Exterior.mcadams_ies and correlation <>
      CHTC.Types.Exterior.cibs_espr and correlation <> CHTC.Types.Exterior.cibs_tas and correlation <>
      CHTC.Types.Exterior.iso15099, group="Surface"));
  parameter Real width(unit="m", min=0.001, max=10000) = 10.0
    "Width of the surface"
    annotation (Dialog(enable=geometry_needed or correlation == CHTC.Types.Exterior.clear_roof or correlation ==
      CHTC.Types.Exterior.blast or correlation == CHTC.Types.Exterior.tarp or correlation ==
      CHTC.Types.Exterior.tarp_energyplus or correlation == CHTC.Types.Exterior.awbi or correlation ==
      CHTC.Types.Exterior.alamdari_hammond, group="Surface"));
  parameter Real height(unit="m", min=0.001, max=10000) = 10.0
    "Height of the surface, or the depth of a roof"
    annotation (Dialog(enable=geometry_needed or correlation == CHTC.Types.Exterior.clear_roof or correlation ==
      CHTC.Types.Exterior.blast or correlation == CHTC.Types.Exterior.tarp or correlation ==
      CHTC.Types.Exterior.tarp_energyplus or correlation == CHTC.Types.Exterior.awbi or correlation ==
      CHTC.Types.Exterior.alamdari_hammond, group="Surface"));
  parameter Real centre_height(unit="m", min=0, max=10000) = 5.0
    "Height of the centre of the surface above ground"
    annotation (Dialog(enable=correlation == CHTC.Types.Exterior.clear_roof or correlation ==
      CHTC.Types.Exterior.jurges or correlation == CHTC.Types.Exterior.mcadams or correlation ==
      CHTC.Types.Exterior.blast or correlation == CHTC.Types.Exterior.tarp or correlation ==
      CHTC.Types.Exterior.nusselt_jurges or correlation == CHTC.Types.Exterior.mitchell or correlation ==
      CHTC.Types.Exterior.sturrock_cube or correlation == CHTC.Types.Exterior.chyu_natarajan or correlation ==
      CHTC.Types.Exterior.wang_chiou or correlation == CHTC.Types.Exterior.nakamura or correlation ==
      CHTC.Types.Exterior.nakamura_45 or correlation == CHTC.Types.Exterior.quintela_viegas or correlation ==
      CHTC.Types.Exterior.doe2_energyplus or correlation == CHTC.Types.Exterior.mowitt_energyplus or correlation ==
      CHTC.Types.Exterior.tarp_energyplus or correlation == CHTC.Types.Exterior.nbs_polynomial_energyplus or
      correlation == CHTC.Types.Exterior.mcadams_energyplus, group="Surface"));
  parameter Real facade_width(unit="m", min=0.001, max=10000) = 10.0
    "Width of the whole facade"
    annotation (Dialog(enable=correlation == CHTC.Types.Exterior.montazeri, group="Building and site"));
  parameter Real building_height(unit="m", min=0.001, max=10000) = 10.0
    "Height of the building"
    annotation (Dialog(enable=correlation == CHTC.Types.Exterior.sturrock or correlation == CHTC.Types.Exterior.nicol
      or correlation == CHTC.Types.Exterior.loveday_taki or correlation == CHTC.Types.Exterior.loveday_taki_local or
      correlation == CHTC.Types.Exterior.hagishima_tanimoto or correlation ==
      CHTC.Types.Exterior.hagishima_tanimoto_turbulent or correlation == CHTC.Types.Exterior.montazeri or correlation
      == CHTC.Types.Exterior.xue or correlation == CHTC.Types.Exterior.sturrock_cube or correlation ==
      CHTC.Types.Exterior.chyu_natarajan or correlation == CHTC.Types.Exterior.wang_chiou or correlation ==
      CHTC.Types.Exterior.nakamura or correlation == CHTC.Types.Exterior.nakamura_45 or correlation ==
      CHTC.Types.Exterior.quintela_viegas or correlation == CHTC.Types.Exterior.teb or correlation ==
      CHTC.Types.Exterior.teb_doe2, group="Building and site"));
  parameter Real building_volume(unit="m3", min=1e-09, max=1000000000000.0) = 1000.0
    "Volume of the building"
    annotation (Dialog(enable=correlation == CHTC.Types.Exterior.mitchell, group="Building and site"));
  parameter CHTC.Types.Roughness roughness = CHTC.Types.Roughness.medium_rough
    "Surface texture"
    annotation (Dialog(enable=correlation == CHTC.Types.Exterior.doe2 or correlation == CHTC.Types.Exterior.clear_roof
      or correlation == CHTC.Types.Exterior.mcadams or correlation == CHTC.Types.Exterior.blast or correlation ==
      CHTC.Types.Exterior.tarp or correlation == CHTC.Types.Exterior.nbs_polynomial or correlation ==
      CHTC.Types.Exterior.doe2_energyplus or correlation == CHTC.Types.Exterior.tarp_energyplus or correlation ==
      CHTC.Types.Exterior.nbs_polynomial_energyplus or correlation == CHTC.Types.Exterior.teb_doe2, group="Surface"));
  parameter CHTC.Types.Terrain terrain = CHTC.Types.Terrain.open
    "Terrain around the building"
    annotation (Dialog(enable=correlation == CHTC.Types.Exterior.sturrock or correlation == CHTC.Types.Exterior.nicol
      or correlation == CHTC.Types.Exterior.loveday_taki or correlation == CHTC.Types.Exterior.loveday_taki_local or
      correlation == CHTC.Types.Exterior.hagishima_tanimoto or correlation ==
      CHTC.Types.Exterior.hagishima_tanimoto_turbulent or correlation == CHTC.Types.Exterior.clear_roof or correlation
      == CHTC.Types.Exterior.jurges or correlation == CHTC.Types.Exterior.mcadams or correlation ==
      CHTC.Types.Exterior.tarp or correlation == CHTC.Types.Exterior.nusselt_jurges or correlation ==
      CHTC.Types.Exterior.mitchell or correlation == CHTC.Types.Exterior.xue or correlation ==
      CHTC.Types.Exterior.sturrock_cube or correlation == CHTC.Types.Exterior.chyu_natarajan or correlation ==
      CHTC.Types.Exterior.wang_chiou or correlation == CHTC.Types.Exterior.nakamura or correlation ==
      CHTC.Types.Exterior.nakamura_45 or correlation == CHTC.Types.Exterior.quintela_viegas or correlation ==
      CHTC.Types.Exterior.doe2_energyplus or correlation == CHTC.Types.Exterior.mowitt_energyplus or correlation ==
      CHTC.Types.Exterior.tarp_energyplus or correlation == CHTC.Types.Exterior.nbs_polynomial_energyplus or
      correlation == CHTC.Types.Exterior.mcadams_energyplus or correlation == CHTC.Types.Exterior.teb or correlation
      == CHTC.Types.Exterior.teb_doe2, group="Building and site"));
  parameter CHTC.Types.Exposure exposure = CHTC.Types.Exposure.normal
    "Shelter from the wind"
    annotation (Dialog(enable=correlation == CHTC.Types.Exterior.sturrock or correlation == CHTC.Types.Exterior.cibs,
      group="Building and site"));
  parameter CHTC.Types.WindAt wind_at = CHTC.Types.WindAt.station
    "Whether wind_speed is the station wind or already the correlation's reference speed"
    annotation (Dialog(enable=correlation <> CHTC.Types.Exterior.sharples and correlation <>
      CHTC.Types.Exterior.mowitt and correlation <> CHTC.Types.Exterior.doe2 and correlation <>
      CHTC.Types.Exterior.liu_harris and correlation <> CHTC.Types.Exterior.nbs_polynomial and correlation <>
      CHTC.Types.Exterior.jayamaha and correlation <> CHTC.Types.Exterior.iso6946 and correlation <>
      CHTC.Types.Exterior.constant_h and correlation <> CHTC.Types.Exterior.defraeye and correlation <>
      CHTC.Types.Exterior.defraeye_2010 and correlation <> CHTC.Types.Exterior.emmel and correlation <>
      CHTC.Types.Exterior.emmel_long_wall and correlation <> CHTC.Types.Exterior.blocken and correlation <>
      CHTC.Types.Exterior.montazeri and correlation <> CHTC.Types.Exterior.mcadams_ies and correlation <>
      CHTC.Types.Exterior.cibs_tas and correlation <> CHTC.Types.Exterior.sturrock_espr and correlation <>
      CHTC.Types.Exterior.nicol_espr and correlation <> CHTC.Types.Exterior.loveday_taki_espr and correlation <>
      CHTC.Types.Exterior.awbi and correlation <> CHTC.Types.Exterior.walton and correlation <>
      CHTC.Types.Exterior.alamdari_hammond and correlation <> CHTC.Types.Exterior.iso6946_inside and correlation <>
      CHTC.Types.Exterior.iso15099 and correlation <> CHTC.Types.Exterior.wufi, group="Correlation"));
  parameter Boolean smooth = false
    "Blend band edges and remove infinite slopes, for equation solvers"
    annotation (Dialog(enable=correlation <> CHTC.Types.Exterior.sturrock and correlation <> CHTC.Types.Exterior.nicol
      and correlation <> CHTC.Types.Exterior.cibs and correlation <> CHTC.Types.Exterior.nbs_polynomial and
      correlation <> CHTC.Types.Exterior.jayamaha and correlation <> CHTC.Types.Exterior.iso6946 and correlation <>
      CHTC.Types.Exterior.nusselt_jurges and correlation <> CHTC.Types.Exterior.constant_h and correlation <>
      CHTC.Types.Exterior.sturrock_cube and correlation <> CHTC.Types.Exterior.nbs_polynomial_energyplus and
      correlation <> CHTC.Types.Exterior.mcadams_energyplus and correlation <> CHTC.Types.Exterior.cibs_espr and
      correlation <> CHTC.Types.Exterior.cibs_tas and correlation <> CHTC.Types.Exterior.sturrock_espr and correlation
      <> CHTC.Types.Exterior.nicol_espr and correlation <> CHTC.Types.Exterior.hagishima_tanimoto_espr and correlation
      <> CHTC.Types.Exterior.iso15099 and correlation <> CHTC.Types.Exterior.teb, group="Correlation"));
  parameter Real gamma(unit="1", min=1, max=100) = 7.0
    "Inverse exponent of BLAST's wind profile"
    annotation (Dialog(enable=correlation == CHTC.Types.Exterior.blast, group="Correlation"));
  parameter Real turbulent_energy(unit="m2/s2", min=0, max=1000) = 0.0
    "Turbulent kinetic energy near the surface"
    annotation (Dialog(enable=correlation == CHTC.Types.Exterior.hagishima_tanimoto_turbulent, group="Correlation"));
  parameter Real h_constant(unit="W/(m2.K)", min=0, max=10000) = 25.0
    "The h of the entry named constant_h"
    annotation (Dialog(enable=correlation == CHTC.Types.Exterior.constant_h, group="Correlation"));
  parameter Boolean add_natural = false
    "Add Walton's natural convection to a correlation that is zero in calm air"
    annotation (Dialog(enable=correlation == CHTC.Types.Exterior.loveday_taki_local or correlation ==
      CHTC.Types.Exterior.loveday_mixed or correlation == CHTC.Types.Exterior.mitchell or correlation ==
      CHTC.Types.Exterior.defraeye or correlation == CHTC.Types.Exterior.defraeye_2010 or correlation ==
      CHTC.Types.Exterior.emmel or correlation == CHTC.Types.Exterior.emmel_long_wall or correlation ==
      CHTC.Types.Exterior.blocken or correlation == CHTC.Types.Exterior.montazeri or correlation ==
      CHTC.Types.Exterior.chyu_natarajan or correlation == CHTC.Types.Exterior.wang_chiou or correlation ==
      CHTC.Types.Exterior.nakamura or correlation == CHTC.Types.Exterior.nakamura_45 or correlation ==
      CHTC.Types.Exterior.loveday_taki_local_espr, group="Correlation"));
  final parameter Boolean includes_radiation =
    correlation == CHTC.Types.Exterior.nbs_polynomial or correlation == CHTC.Types.Exterior.nbs_polynomial_energyplus
    "Whether h includes long-wave radiation";
  Real covered "1 if the source covers the inputs, else 0";
protected
  parameter Boolean geometry_needed = false "Whether the extending model itself uses tilt, width and height";
  final parameter Boolean depends_on_size =
    correlation == CHTC.Types.Exterior.clear_roof or correlation == CHTC.Types.Exterior.blast or correlation ==
      CHTC.Types.Exterior.tarp or correlation == CHTC.Types.Exterior.tarp_energyplus or correlation ==
      CHTC.Types.Exterior.awbi or correlation == CHTC.Types.Exterior.alamdari_hammond
    "Whether h depends on width or height";
  Real speed(unit="m/s") "Wind speed; the extending model defines this and the next three";
  Real direction(unit="rad") "Wind direction";
  CHTC.Units.Temperature T_solid "Surface temperature";
  CHTC.Units.Temperature T_fluid "Air temperature";
  CHTC.Units.Coefficient h_correlation "The result";
equation
  assert(noEvent(speed > -1e-6), getInstanceName() + ": wind_speed must not be negative");
  assert(noEvent(T_fluid > 173), getInstanceName() + ": the air temperature must be in K, not degC");
  if correlation == CHTC.Types.Exterior.sturrock then
    h_correlation = CHTC.Functions.sturrock(speed, direction, T_solid, T_fluid, building_height=building_height,
      terrain=terrain, exposure=exposure, wind_at=wind_at);
    covered = CHTC.Functions.Ranges.sturrock(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.ashrae_task_group then
    h_correlation = CHTC.Functions.ashrae_task_group(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      wind_at=wind_at, smooth=smooth);
    covered = CHTC.Functions.Ranges.ashrae_task_group(speed, direction, T_solid, T_fluid, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.nicol then
    h_correlation = CHTC.Functions.nicol(speed, direction, T_solid, T_fluid, building_height=building_height,
      terrain=terrain, wind_at=wind_at);
    covered = CHTC.Functions.Ranges.nicol(speed, direction, T_solid, T_fluid, tilt=tilt,
      building_height=building_height, terrain=terrain, wind_at=wind_at);
  elseif correlation == CHTC.Types.Exterior.sharples then
    h_correlation = CHTC.Functions.sharples(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      smooth=smooth);
    covered = CHTC.Functions.Ranges.sharples(speed, direction, T_solid, T_fluid, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.sharples_local then
    h_correlation = CHTC.Functions.sharples_local(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      wind_at=wind_at, smooth=smooth);
    covered = CHTC.Functions.Ranges.sharples_local(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      wind_at=wind_at, smooth=smooth);
  elseif correlation == CHTC.Types.Exterior.loveday_taki then
    h_correlation = CHTC.Functions.loveday_taki(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth);
    covered = CHTC.Functions.Ranges.loveday_taki(speed, direction, T_solid, T_fluid, tilt=tilt,
      building_height=building_height, terrain=terrain, wind_at=wind_at);
  elseif correlation == CHTC.Types.Exterior.loveday_taki_local then
    h_correlation = CHTC.Functions.loveday_taki_local(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth, add_natural=add_natural);
    covered = CHTC.Functions.Ranges.loveday_taki_local(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth);
  elseif correlation == CHTC.Types.Exterior.loveday_mixed then
    h_correlation = CHTC.Functions.loveday_mixed(speed, direction, T_solid, T_fluid, tilt=tilt, wind_at=wind_at,
      smooth=smooth, add_natural=add_natural);
    covered = CHTC.Functions.Ranges.loveday_mixed(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Exterior.hagishima_tanimoto then
    h_correlation = CHTC.Functions.hagishima_tanimoto(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth);
    covered = CHTC.Functions.Ranges.hagishima_tanimoto(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth);
  elseif correlation == CHTC.Types.Exterior.hagishima_tanimoto_turbulent then
    h_correlation = CHTC.Functions.hagishima_tanimoto_turbulent(speed, direction, T_solid, T_fluid, azimuth=azimuth,
      tilt=tilt, building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth,
      turbulent_energy=turbulent_energy);
    covered = CHTC.Functions.Ranges.hagishima_tanimoto_turbulent(speed, direction, T_solid, T_fluid, azimuth=azimuth,
      tilt=tilt, building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth);
  elseif correlation == CHTC.Types.Exterior.zhang then
    h_correlation = CHTC.Functions.zhang(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      wind_at=wind_at, smooth=smooth);
    covered = CHTC.Functions.Ranges.zhang(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      wind_at=wind_at, smooth=smooth);
  elseif correlation == CHTC.Types.Exterior.mowitt then
    h_correlation = CHTC.Functions.mowitt(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      smooth=smooth);
    covered = CHTC.Functions.Ranges.mowitt(speed, direction, T_solid, T_fluid, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.doe2 then
    h_correlation = CHTC.Functions.doe2(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      roughness=roughness, smooth=smooth);
    covered = CHTC.Functions.Ranges.doe2(speed, direction, T_solid, T_fluid, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.liu_harris then
    h_correlation = CHTC.Functions.liu_harris(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      smooth=smooth);
    covered = CHTC.Functions.Ranges.liu_harris(speed, direction, T_solid, T_fluid, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.liu_harris_roof then
    h_correlation = CHTC.Functions.liu_harris_roof(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      wind_at=wind_at, smooth=smooth);
    covered = CHTC.Functions.Ranges.liu_harris_roof(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      wind_at=wind_at, smooth=smooth);
  elseif correlation == CHTC.Types.Exterior.liu_harris_local then
    h_correlation = CHTC.Functions.liu_harris_local(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      wind_at=wind_at, smooth=smooth);
    covered = CHTC.Functions.Ranges.liu_harris_local(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      wind_at=wind_at, smooth=smooth);
  elseif correlation == CHTC.Types.Exterior.clear_roof then
    h_correlation = CHTC.Functions.clear_roof(speed, direction, T_solid, T_fluid, width=width, height=height,
      centre_height=centre_height, roughness=roughness, terrain=terrain, wind_at=wind_at, smooth=smooth);
    covered = CHTC.Functions.Ranges.clear_roof(speed, direction, T_solid, T_fluid, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.jurges then
    h_correlation = CHTC.Functions.jurges(speed, direction, T_solid, T_fluid, centre_height=centre_height,
      terrain=terrain, wind_at=wind_at, smooth=smooth);
    covered = CHTC.Functions.Ranges.jurges(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Exterior.mcadams then
    h_correlation = CHTC.Functions.mcadams(speed, direction, T_solid, T_fluid, centre_height=centre_height,
      roughness=roughness, terrain=terrain, wind_at=wind_at, smooth=smooth);
    covered = CHTC.Functions.Ranges.mcadams(speed, direction, T_solid, T_fluid, centre_height=centre_height,
      terrain=terrain, wind_at=wind_at);
  elseif correlation == CHTC.Types.Exterior.cibs then
    h_correlation = CHTC.Functions.cibs(speed, direction, T_solid, T_fluid, tilt=tilt, exposure=exposure,
      wind_at=wind_at);
    covered = CHTC.Functions.Ranges.cibs(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Exterior.blast then
    h_correlation = CHTC.Functions.blast(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt, width=width,
      height=height, centre_height=centre_height, roughness=roughness, wind_at=wind_at, smooth=smooth, gamma=gamma);
    covered = CHTC.Functions.Ranges.blast(speed, direction, T_solid, T_fluid, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.tarp then
    h_correlation = CHTC.Functions.tarp(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt, width=width,
      height=height, centre_height=centre_height, roughness=roughness, terrain=terrain, wind_at=wind_at,
      smooth=smooth);
    covered = CHTC.Functions.Ranges.tarp(speed, direction, T_solid, T_fluid, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.nbs_polynomial then
    h_correlation = CHTC.Functions.nbs_polynomial(speed, direction, T_solid, T_fluid, roughness=roughness);
    covered = CHTC.Functions.Ranges.nbs_polynomial(speed, direction, T_solid, T_fluid, roughness=roughness);
  elseif correlation == CHTC.Types.Exterior.jayamaha then
    h_correlation = CHTC.Functions.jayamaha(speed, direction, T_solid, T_fluid);
    covered = CHTC.Functions.Ranges.jayamaha(speed, direction, T_solid, T_fluid, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.iso6946 then
    h_correlation = CHTC.Functions.iso6946(speed, direction, T_solid, T_fluid);
    covered = CHTC.Functions.Ranges.iso6946(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Exterior.nusselt_jurges then
    h_correlation = CHTC.Functions.nusselt_jurges(speed, direction, T_solid, T_fluid, centre_height=centre_height,
      terrain=terrain, wind_at=wind_at);
    covered = CHTC.Functions.Ranges.nusselt_jurges(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Exterior.mitchell then
    h_correlation = CHTC.Functions.mitchell(speed, direction, T_solid, T_fluid, tilt=tilt,
      centre_height=centre_height, building_volume=building_volume, terrain=terrain, wind_at=wind_at, smooth=smooth,
      add_natural=add_natural);
    covered = CHTC.Functions.Ranges.mitchell(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Exterior.constant_h then
    h_correlation = CHTC.Functions.constant_h(speed, direction, T_solid, T_fluid, h_constant=h_constant);
    covered = CHTC.Functions.Ranges.constant_h(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Exterior.defraeye then
    h_correlation = CHTC.Functions.defraeye(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      smooth=smooth, add_natural=add_natural);
    covered = CHTC.Functions.Ranges.defraeye(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.defraeye_2010 then
    h_correlation = CHTC.Functions.defraeye_2010(speed, direction, T_solid, T_fluid, tilt=tilt, smooth=smooth,
      add_natural=add_natural);
    covered = CHTC.Functions.Ranges.defraeye_2010(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.emmel then
    h_correlation = CHTC.Functions.emmel(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      smooth=smooth, add_natural=add_natural);
    covered = CHTC.Functions.Ranges.emmel(speed, direction, T_solid, T_fluid, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.emmel_long_wall then
    h_correlation = CHTC.Functions.emmel_long_wall(speed, direction, T_solid, T_fluid, tilt=tilt, smooth=smooth,
      add_natural=add_natural);
    covered = CHTC.Functions.Ranges.emmel_long_wall(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.blocken then
    h_correlation = CHTC.Functions.blocken(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      smooth=smooth, add_natural=add_natural);
    covered = CHTC.Functions.Ranges.blocken(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.montazeri then
    h_correlation = CHTC.Functions.montazeri(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      facade_width=facade_width, building_height=building_height, smooth=smooth, add_natural=add_natural);
    covered = CHTC.Functions.Ranges.montazeri(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      facade_width=facade_width, building_height=building_height);
  elseif correlation == CHTC.Types.Exterior.xue then
    h_correlation = CHTC.Functions.xue(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth);
    covered = CHTC.Functions.Ranges.xue(speed, direction, T_solid, T_fluid, tilt=tilt,
      building_height=building_height, terrain=terrain, wind_at=wind_at);
  elseif correlation == CHTC.Types.Exterior.sturrock_cube then
    h_correlation = CHTC.Functions.sturrock_cube(speed, direction, T_solid, T_fluid, centre_height=centre_height,
      terrain=terrain, wind_at=wind_at);
    covered = CHTC.Functions.Ranges.sturrock_cube(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      centre_height=centre_height, building_height=building_height, terrain=terrain, wind_at=wind_at);
  elseif correlation == CHTC.Types.Exterior.chyu_natarajan then
    h_correlation = CHTC.Functions.chyu_natarajan(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      centre_height=centre_height, building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth,
      add_natural=add_natural);
    covered = CHTC.Functions.Ranges.chyu_natarajan(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      centre_height=centre_height, building_height=building_height, terrain=terrain, wind_at=wind_at);
  elseif correlation == CHTC.Types.Exterior.wang_chiou then
    h_correlation = CHTC.Functions.wang_chiou(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      centre_height=centre_height, building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth,
      add_natural=add_natural);
    covered = CHTC.Functions.Ranges.wang_chiou(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      centre_height=centre_height, building_height=building_height, terrain=terrain, wind_at=wind_at);
  elseif correlation == CHTC.Types.Exterior.nakamura then
    h_correlation = CHTC.Functions.nakamura(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      centre_height=centre_height, building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth,
      add_natural=add_natural);
    covered = CHTC.Functions.Ranges.nakamura(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      centre_height=centre_height, building_height=building_height, terrain=terrain, wind_at=wind_at);
  elseif correlation == CHTC.Types.Exterior.nakamura_45 then
    h_correlation = CHTC.Functions.nakamura_45(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      centre_height=centre_height, building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth,
      add_natural=add_natural);
    covered = CHTC.Functions.Ranges.nakamura_45(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      centre_height=centre_height, building_height=building_height, terrain=terrain, wind_at=wind_at);
  elseif correlation == CHTC.Types.Exterior.quintela_viegas then
    h_correlation = CHTC.Functions.quintela_viegas(speed, direction, T_solid, T_fluid, centre_height=centre_height,
      building_height=building_height, terrain=terrain, wind_at=wind_at, smooth=smooth);
    covered = CHTC.Functions.Ranges.quintela_viegas(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      centre_height=centre_height, building_height=building_height, terrain=terrain, wind_at=wind_at);
  elseif correlation == CHTC.Types.Exterior.doe2_energyplus then
    h_correlation = CHTC.Functions.doe2_energyplus(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      centre_height=centre_height, roughness=roughness, terrain=terrain, wind_at=wind_at, smooth=smooth);
    covered = CHTC.Functions.Ranges.doe2_energyplus(speed, direction, T_solid, T_fluid, tilt=tilt,
      centre_height=centre_height, terrain=terrain, wind_at=wind_at);
  elseif correlation == CHTC.Types.Exterior.mowitt_energyplus then
    h_correlation = CHTC.Functions.mowitt_energyplus(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      centre_height=centre_height, terrain=terrain, wind_at=wind_at, smooth=smooth);
    covered = CHTC.Functions.Ranges.mowitt_energyplus(speed, direction, T_solid, T_fluid, tilt=tilt,
      centre_height=centre_height, terrain=terrain, wind_at=wind_at);
  elseif correlation == CHTC.Types.Exterior.tarp_energyplus then
    h_correlation = CHTC.Functions.tarp_energyplus(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      width=width, height=height, centre_height=centre_height, roughness=roughness, terrain=terrain, wind_at=wind_at,
      smooth=smooth);
    covered = CHTC.Functions.Ranges.tarp_energyplus(speed, direction, T_solid, T_fluid, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.nbs_polynomial_energyplus then
    h_correlation = CHTC.Functions.nbs_polynomial_energyplus(speed, direction, T_solid, T_fluid,
      centre_height=centre_height, roughness=roughness, terrain=terrain, wind_at=wind_at);
    covered = CHTC.Functions.Ranges.nbs_polynomial_energyplus(speed, direction, T_solid, T_fluid,
      centre_height=centre_height, roughness=roughness, terrain=terrain, wind_at=wind_at);
  elseif correlation == CHTC.Types.Exterior.mcadams_energyplus then
    h_correlation = CHTC.Functions.mcadams_energyplus(speed, direction, T_solid, T_fluid, centre_height=centre_height,
      terrain=terrain, wind_at=wind_at);
    covered = CHTC.Functions.Ranges.mcadams_energyplus(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Exterior.mcadams_espr then
    h_correlation = CHTC.Functions.mcadams_espr(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      wind_at=wind_at, smooth=smooth);
    covered = CHTC.Functions.Ranges.mcadams_espr(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Exterior.mcadams_ies then
    h_correlation = CHTC.Functions.mcadams_ies(speed, direction, T_solid, T_fluid, smooth=smooth);
    covered = CHTC.Functions.Ranges.mcadams_ies(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Exterior.mcadams_ida then
    h_correlation = CHTC.Functions.mcadams_ida(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      wind_at=wind_at, smooth=smooth);
    covered = CHTC.Functions.Ranges.mcadams_ida(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      wind_at=wind_at, smooth=smooth);
  elseif correlation == CHTC.Types.Exterior.cibs_espr then
    h_correlation = CHTC.Functions.cibs_espr(speed, direction, T_solid, T_fluid, wind_at=wind_at);
    covered = CHTC.Functions.Ranges.cibs_espr(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Exterior.cibs_tas then
    h_correlation = CHTC.Functions.cibs_tas(speed, direction, T_solid, T_fluid);
    covered = CHTC.Functions.Ranges.cibs_tas(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Exterior.sturrock_espr then
    h_correlation = CHTC.Functions.sturrock_espr(speed, direction, T_solid, T_fluid);
    covered = CHTC.Functions.Ranges.sturrock_espr(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.nicol_espr then
    h_correlation = CHTC.Functions.nicol_espr(speed, direction, T_solid, T_fluid);
    covered = CHTC.Functions.Ranges.nicol_espr(speed, direction, T_solid, T_fluid, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.loveday_taki_espr then
    h_correlation = CHTC.Functions.loveday_taki_espr(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      smooth=smooth);
    covered = CHTC.Functions.Ranges.loveday_taki_espr(speed, direction, T_solid, T_fluid, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.loveday_taki_local_espr then
    h_correlation = CHTC.Functions.loveday_taki_local_espr(speed, direction, T_solid, T_fluid, azimuth=azimuth,
      tilt=tilt, wind_at=wind_at, smooth=smooth, add_natural=add_natural);
    covered = CHTC.Functions.Ranges.loveday_taki_local_espr(speed, direction, T_solid, T_fluid, azimuth=azimuth,
      tilt=tilt, wind_at=wind_at, smooth=smooth);
  elseif correlation == CHTC.Types.Exterior.hagishima_tanimoto_espr then
    h_correlation = CHTC.Functions.hagishima_tanimoto_espr(speed, direction, T_solid, T_fluid, tilt=tilt,
      wind_at=wind_at);
    covered = CHTC.Functions.Ranges.hagishima_tanimoto_espr(speed, direction, T_solid, T_fluid, tilt=tilt,
      wind_at=wind_at);
  elseif correlation == CHTC.Types.Exterior.awbi then
    h_correlation = CHTC.Functions.awbi(speed, direction, T_solid, T_fluid, tilt=tilt, width=width, height=height,
      smooth=smooth);
    covered = CHTC.Functions.Ranges.awbi(speed, direction, T_solid, T_fluid, tilt=tilt, width=width, height=height);
  elseif correlation == CHTC.Types.Exterior.walton then
    h_correlation = CHTC.Functions.walton(speed, direction, T_solid, T_fluid, tilt=tilt, smooth=smooth);
    covered = CHTC.Functions.Ranges.walton(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Exterior.alamdari_hammond then
    h_correlation = CHTC.Functions.alamdari_hammond(speed, direction, T_solid, T_fluid, tilt=tilt, width=width,
      height=height, smooth=smooth);
    covered = CHTC.Functions.Ranges.alamdari_hammond(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Exterior.iso6946_inside then
    h_correlation = CHTC.Functions.iso6946_inside(speed, direction, T_solid, T_fluid, tilt=tilt, smooth=smooth);
    covered = CHTC.Functions.Ranges.iso6946_inside(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Exterior.iso15099 then
    h_correlation = CHTC.Functions.iso15099(speed, direction, T_solid, T_fluid);
    covered = CHTC.Functions.Ranges.iso15099(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Exterior.iso15099_kimura then
    h_correlation = CHTC.Functions.iso15099_kimura(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      wind_at=wind_at, smooth=smooth);
    covered = CHTC.Functions.Ranges.iso15099_kimura(speed, direction, T_solid, T_fluid, tilt=tilt);
  elseif correlation == CHTC.Types.Exterior.wufi then
    h_correlation = CHTC.Functions.wufi(speed, direction, T_solid, T_fluid, azimuth=azimuth, tilt=tilt,
      smooth=smooth);
    covered = CHTC.Functions.Ranges.wufi(speed, direction, T_solid, T_fluid);
  elseif correlation == CHTC.Types.Exterior.teb then
    h_correlation = CHTC.Functions.teb(speed, direction, T_solid, T_fluid, building_height=building_height,
      terrain=terrain, wind_at=wind_at);
    covered = CHTC.Functions.Ranges.teb(speed, direction, T_solid, T_fluid, tilt=tilt);
  else
    h_correlation = CHTC.Functions.teb_doe2(speed, direction, T_solid, T_fluid, tilt=tilt,
      building_height=building_height, roughness=roughness, terrain=terrain, wind_at=wind_at, smooth=smooth);
    covered = CHTC.Functions.Ranges.teb_doe2(speed, direction, T_solid, T_fluid, tilt=tilt);
  end if;
end ExteriorChoice;
