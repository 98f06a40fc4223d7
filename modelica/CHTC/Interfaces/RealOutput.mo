within CHTC.Interfaces;
connector RealOutput = output Real "Real output signal"
  annotation (
    Icon(graphics={Polygon(points={{-100,100},{100,0},{-100,-100},{-100,100}}, lineColor={0,0,127},
      fillColor={255,255,255}, fillPattern=FillPattern.Solid)}),
    Diagram(graphics={Polygon(points={{-100,50},{0,0},{-100,-50},{-100,50}}, lineColor={0,0,127},
      fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Text(extent={{10,30},{400,-30}}, textString="%name", textColor={0,0,127}, horizontalAlignment=TextAlignment.Left)}));
