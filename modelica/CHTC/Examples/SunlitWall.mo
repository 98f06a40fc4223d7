within CHTC.Examples;
model SunlitWall "A light south wall through one clear day"
  extends CHTC.Icons.Example;
  CHTC.FMUs.Facade facade(correlation=CHTC.Types.Exterior.doe2, smooth=true) "The wall"
    annotation (Placement(transformation(extent={{-20,-20},{20,20}})));
protected
  constant Real day(unit="s") = 86400 "Length of a day";
  constant Real wind_speed(unit="m/s") = 3 "Wind speed";
  constant CHTC.Units.Temperature T_mean = 283.15 "Mean air temperature";
  constant CHTC.Units.TemperatureDifference dT_swing = 5 "Amplitude of the air temperature";
  constant CHTC.Units.TemperatureDifference dT_sky = 15 "How much colder than the air the sky is";
  constant CHTC.Units.HeatFlux sun_at_noon = 700 "Peak irradiance";
  constant CHTC.Units.Temperature T_room = 293.15 "Room temperature";
  Real phase(unit="1") = 2*CHTC.Units.pi*time/day "0 at midnight";
equation
  facade.wind_speed = wind_speed;
  facade.wind_direction = CHTC.Units.pi;
  facade.T_air = T_mean - dT_swing*cos(phase);
  facade.T_sky = facade.T_air - dT_sky;
  facade.irradiance = sun_at_noon*max(0, -cos(phase));
  facade.T_inside = T_room;
  annotation (
    experiment(StopTime=86400, Interval=600, Tolerance=1e-6),
    Documentation(info="<html>
<p>Plot <code>facade.T_surface</code> beside <code>facade.T_air</code>: the sky cools the face below the air at night, and the sun lifts it some 25 K above at noon.</p>
</html>"));
end SunlitWall;
