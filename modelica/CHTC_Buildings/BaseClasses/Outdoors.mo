within CHTC_Buildings.BaseClasses;
partial model Outdoors "A film of CHTC, described in Buildings' terms"
  parameter CHTC.Units.Area A "Area";
  parameter Real azi(unit="rad", displayUnit="deg") "Azimuth from south, positive towards west";
  parameter Buildings.HeatTransfer.Types.SurfaceRoughness roughness = Buildings.HeatTransfer.Types.SurfaceRoughness.Medium
    "Surface texture";
  extends CHTC.Blocks.BaseClasses.ExteriorOptions(
    correlation=CHTC.Types.Exterior.blast, width=sqrt(A), height=sqrt(A), smooth=true,
    wind_at=if correlation == CHTC.Types.Exterior.blast then CHTC.Types.WindAt.reference else CHTC.Types.WindAt.station);
  Real covered = film.covered "1 if the correlation's source covers the inputs, else 0";
protected
  CHTC.Components.ExteriorConvection film(
    correlation=correlation, area=A, azimuth=CHTC.Utilities.azimuthFromBuildings(azi),
    roughness=CHTC_Buildings.BaseClasses.roughnessFromBuildings(roughness),
    width=width, height=height, centre_height=centre_height, facade_width=facade_width,
    building_height=building_height, building_volume=building_volume, terrain=terrain, exposure=exposure,
    wind_at=wind_at, smooth=smooth, gamma=gamma, turbulent_energy=turbulent_energy, add_natural=add_natural) "Convection"
    annotation (Placement(transformation(extent={{-20,-20},{20,20}})));
end Outdoors;
