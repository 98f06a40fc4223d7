within CHTC.Interfaces;
connector TemperatureInput = input CHTC.Types.AmbientTemperature "Temperature signal in K; a value that could be in degC is out of range"
  annotation (
    Icon(graphics={Polygon(points={{-100,100},{100,0},{-100,-100},{-100,100}}, lineColor={0,0,127},
      fillColor={0,0,127}, fillPattern=FillPattern.Solid)}),
    Diagram(graphics={Polygon(points={{0,50},{100,0},{0,-50},{0,50}}, lineColor={0,0,127},
      fillColor={0,0,127}, fillPattern=FillPattern.Solid),
      Text(extent={{-400,30},{-10,-30}}, textString="%name", textColor={0,0,127}, horizontalAlignment=TextAlignment.Right)}));
