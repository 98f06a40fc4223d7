within CHTC.Validation;
model PeriodicWall "A daily temperature wave in thick concrete"
  extends CHTC.Icons.Example;
  CHTC.Sources.PrescribedTemperature front "The driven face"
    annotation (Placement(transformation(extent={{-50,-10},{-30,10}})));
  CHTC.Components.Wall wall(area=1, nLayers=1, thickness={0.5}, conductivity={conductivity}, density={density},
    specific_heat={specific_heat}, cells=58) "Four penetration depths of concrete, insulated behind"
    annotation (Placement(transformation(extent={{-10,-10},{10,10}})));
  CHTC.Units.HeatFlux q_exact "Periodic flux into a half-space";
protected
  constant Real conductivity(unit="W/(m.K)") = 1 "Thermal conductivity";
  constant Real density(unit="kg/m3") = 2000 "Density";
  constant Real specific_heat(unit="J/(kg.K)") = 1000 "Specific heat capacity";
  constant CHTC.Units.Temperature T_mean = 293.15 "Mean temperature";
  constant CHTC.Units.TemperatureDifference amplitude = 10 "Amplitude of the wave";
  constant Real day(unit="s") = 86400 "Period of the wave";
  constant Real omega(unit="1/s") = 2*CHTC.Units.pi/day "Angular frequency";
equation
  front.T = T_mean + amplitude*sin(omega*time);
  q_exact = amplitude*sqrt(omega*conductivity*density*specific_heat)*sin(omega*time + CHTC.Units.pi/4);
  connect(front.port, wall.outside)
    annotation (Line(points={{-30,0},{-10,0}}, color={191,0,0}));
  annotation (
    experiment(StopTime=432000, Interval=1800, Tolerance=1e-6),
    Documentation(info="<html>
<p>Once the start has died away, <code>wall.q[1]</code> follows <code>q_exact</code>, three hours ahead of the temperature.</p>
</html>"));
end PeriodicWall;
