within CHTC.Examples;
model CompareCorrelations "Two correlations in a rising wind"
  extends CHTC.Icons.Example;
  CHTC.Blocks.LiuHarris low "For one storey"
    annotation (Placement(transformation(extent={{-10,20},{10,40}})));
  CHTC.Blocks.Exterior tall(correlation=CHTC.Types.Exterior.loveday_taki) "For six to eight storeys"
    annotation (Placement(transformation(extent={{-10,-40},{10,-20}})));
protected
  constant Real wind_rise(unit="m/s2") = 1 "Rise of the wind speed";
  constant CHTC.Units.Temperature T_surface = 293.15 "Surface temperature";
  constant CHTC.Units.Temperature T_air = 283.15 "Air temperature";
equation
  low.wind_speed = wind_rise*time;
  low.wind_direction = CHTC.Units.pi;
  low.T_surface = T_surface;
  low.T_air = T_air;
  tall.wind_speed = low.wind_speed;
  tall.wind_direction = low.wind_direction;
  tall.T_surface = low.T_surface;
  tall.T_air = low.T_air;
  annotation (
    experiment(StopTime=10, Interval=0.1, Tolerance=1e-6),
    Documentation(info="<html>
<p>The wind rises by 1 m/s each second. At 10 m/s <code>low.h</code> is 16.73 and <code>tall.h</code> 28.91 W/(m&sup2;K).</p>
</html>"));
end CompareCorrelations;
