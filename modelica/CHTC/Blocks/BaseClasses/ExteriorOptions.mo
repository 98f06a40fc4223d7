within CHTC.Blocks.BaseClasses;
// Generated from the Python catalogue by `make generate`. Do not edit.
partial model ExteriorOptions "The parameters that CHTC_Buildings adds to those of the Buildings library"
  parameter CHTC.Types.Exterior correlation = CHTC.Types.Exterior.doe2 "Correlation"
    annotation (Evaluate=true, Dialog(group="Correlation"));
  parameter Real width(unit="m", min=0.001, max=10000) = 10.0
    "Width of the surface"
    annotation (Dialog(enable=correlation == CHTC.Types.Exterior.clear_roof or correlation ==
      CHTC.Types.Exterior.blast or correlation == CHTC.Types.Exterior.tarp or correlation ==
      CHTC.Types.Exterior.tarp_energyplus or correlation == CHTC.Types.Exterior.awbi or correlation ==
      CHTC.Types.Exterior.alamdari_hammond, group="Surface"));
  parameter Real height(unit="m", min=0.001, max=10000) = 10.0
    "Height of the surface, or the depth of a roof"
    annotation (Dialog(enable=correlation == CHTC.Types.Exterior.clear_roof or correlation ==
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
end ExteriorOptions;
