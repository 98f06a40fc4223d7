within CHTC.Sources;
model PrescribedTemperature "Holds a port at the temperature of a signal"
  CHTC.Interfaces.RealInput T(unit="K", displayUnit="degC") "Temperature"
    annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  CHTC.Interfaces.HeatPort port "Port at that temperature"
    annotation (Placement(transformation(extent={{90,-10},{110,10}})));
equation
  port.T = T;
  annotation (
    defaultComponentName="temperature",
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, fillColor={159,159,223}, fillPattern=FillPattern.Solid),
      Text(extent={{-80,60},{80,-60}}, textString="T", textColor={0,0,0}),
      Text(extent={{-150,145},{150,105}}, textString="%name", textColor={0,0,255})}));
end PrescribedTemperature;
