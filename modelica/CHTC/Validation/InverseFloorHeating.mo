within CHTC.Validation;
model InverseFloorHeating "The floor heating that makes the air follow a given temperature"
  extends CHTC.Icons.Example;
  parameter Real C_floor(unit="J/K") = 2e6 "Heat capacity of the floor";
  parameter Real C_air(unit="J/K") = 6e4 "Heat capacity of the air";
  parameter Real G(unit="W/K") = 30 "Conductance from the air to outdoors";
  CHTC.Components.InteriorConvection film(correlation=CHTC.Types.Interior.walton, tilt=0, area=20) "From the floor to the air"
    annotation (Placement(transformation(extent={{-20,-20},{20,20}})));
  CHTC.Sources.PrescribedTemperature floor "The floor"
    annotation (Placement(transformation(extent={{-60,-10},{-40,10}})));
  CHTC.Sources.PrescribedTemperature air "The air"
    annotation (Placement(transformation(extent={{60,-10},{40,10}})));
  CHTC.Units.Temperature T_air "Air temperature, which is given";
  CHTC.Units.Temperature T_floor(start=303.15) "Floor temperature, which follows from it";
  CHTC.Units.HeatFlowRate heating "Power into the floor";
protected
  constant CHTC.Units.Temperature T_outside = 273.15 "Outdoor temperature";
  constant CHTC.Units.Temperature T_mean = 293.15 "Mean air temperature";
  constant CHTC.Units.TemperatureDifference amplitude = 2 "Amplitude of the air temperature";
  constant Real omega(unit="1/s") = 2*CHTC.Units.pi/86400 "Angular frequency of a day";
equation
  T_air = T_mean + amplitude*sin(omega*time);
  der(T_air) = (air.port.Q_flow - G*(T_air - T_outside))/C_air;
  der(T_floor) = (floor.port.Q_flow + heating)/C_floor;
  air.T = T_air;
  floor.T = T_floor;
  connect(floor.port, film.solid)
    annotation (Line(points={{-40,0},{-20,0}}, color={191,0,0}));
  connect(film.fluid, air.port)
    annotation (Line(points={{20,0},{40,0}}, color={191,0,0}));
  annotation (
    experiment(StopTime=86400, Interval=600, Tolerance=1e-6),
    Documentation(info="<html>
<p>The air's balance gives the heat flow Q that the film must carry, and so the floor's temperature. To find
<code>heating</code>, a tool must differentiate that, and with it the film's flux. Natural convection has no slope
at &Delta;T = 0, so give the unknown temperature a start value away from that.</p>
<p>Here Q = 20 m&sup2; &times; 1.52 &Delta;T<sup>4/3</sup>, so <code>heating</code> = Q + <code>C_floor</code> (d<code>T_air</code>/dt + 0.75 &Delta;T/Q dQ/dt).</p>
</html>"));
end InverseFloorHeating;
