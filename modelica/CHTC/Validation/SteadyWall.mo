within CHTC.Validation;
model SteadyWall "A cavity wall settles at the flux that its U-value gives"
  extends CHTC.Icons.Example;
  CHTC.FMUs.Wall wall(nLayers=3, thickness={0.02, 0, 0.05}, conductivity={0.5, 1, 0.04}, density={1000, 1, 30},
    specific_heat={900, 1, 1000}, resistance={0, 0.18, 0}, longwave=false) "The wall"
    annotation (Placement(transformation(extent={{-20,-20},{20,20}})));
  final parameter CHTC.Units.HeatFlux q_exact = (T_outside - T_room)/(1/h + R_layers + 1/wall.h_inside) "From the U-value";
protected
  constant CHTC.Units.Resistance R_layers = 0.02/0.5 + 0.18 + 0.05/0.04 "Resistance of the layers";
  constant CHTC.Units.Coefficient h = 25 "Coefficient of the outer face";
  constant CHTC.Units.Temperature T_outside = 273.15 "Outdoor temperature";
  constant CHTC.Units.Temperature T_room = 293.15 "Room temperature";
equation
  wall.h = h;
  wall.T_air = T_outside;
  wall.T_sky = T_outside;
  wall.irradiance = 0;
  wall.T_inside = T_room;
  annotation (
    experiment(StopTime=86400, Interval=600, Tolerance=1e-6),
    Documentation(info="<html>
<p><code>wall.q_inside</code> approaches <code>q_exact</code>.</p>
</html>"));
end SteadyWall;
