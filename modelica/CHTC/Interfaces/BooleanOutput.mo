within CHTC.Interfaces;
connector BooleanOutput = output Boolean "Boolean output signal"
  annotation (
    Icon(graphics={Polygon(points={{-100,100},{100,0},{-100,-100},{-100,100}}, lineColor={255,0,255},
      fillColor={255,255,255}, fillPattern=FillPattern.Solid)}),
    Diagram(graphics={Polygon(points={{-100,50},{0,0},{-100,-50},{-100,50}}, lineColor={255,0,255},
      fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Text(extent={{10,30},{400,-30}}, textString="%name", textColor={255,0,255}, horizontalAlignment=TextAlignment.Left)}));
