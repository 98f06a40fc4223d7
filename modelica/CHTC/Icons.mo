within CHTC;
package Icons "Icons"
  partial package Package "Icon of a package"
    annotation (Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={248,248,248}, fillPattern=FillPattern.Solid, radius=25)}));
  end Package;
  partial package Examples "Icon of a package of examples"
    annotation (Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={248,248,248}, fillPattern=FillPattern.Solid, radius=25),
      Polygon(points={{-36,60},{64,0},{-36,-60},{-36,60}}, fillColor={75,138,73}, fillPattern=FillPattern.Solid)}));
  end Examples;
  partial model Example "Icon of a model that can be simulated"
    annotation (Icon(graphics={
      Ellipse(extent={{-100,100},{100,-100}}, lineColor={75,138,73}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Polygon(points={{-36,60},{64,0},{-36,-60},{-36,60}}, fillColor={75,138,73}, fillPattern=FillPattern.Solid)}));
  end Example;
  partial class Information "Icon of a page of documentation"
    annotation (Icon(graphics={
      Ellipse(extent={{-100,100},{100,-100}}, lineColor={0,100,160}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Text(extent={{-80,60},{80,-60}}, textString="i", textColor={0,100,160})}));
  end Information;
  partial block Block "Frame and name of a component"
    annotation (Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={0,0,127}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Text(extent={{-150,145},{150,105}}, textString="%name", textColor={0,0,255})}));
  end Block;
  partial model Film "Icon of convection between a surface and air"
    extends CHTC.Icons.Block;
    annotation (Icon(graphics={
      Rectangle(extent={{-90,-100},{-66,-14}}, fillColor={192,192,192}, fillPattern=FillPattern.Solid),
      Line(points={{-30,-14},{-30,-90},{-38,-70}}, color={0,127,255}, thickness=0.5),
      Line(points={{10,-14},{10,-90},{2,-70}}, color={0,127,255}, thickness=0.5),
      Line(points={{50,-14},{50,-90},{42,-70}}, color={0,127,255}, thickness=0.5),
      Text(extent={{-86,-7},{-26,7}}, textString="solid", horizontalAlignment=TextAlignment.Left),
      Text(extent={{26,-7},{86,7}}, textString="fluid", horizontalAlignment=TextAlignment.Right),
      Text(extent={{-150,-105},{150,-130}}, textString="%correlation", textColor={0,0,127})}));
  end Film;
  partial function Function "Icon of a function"
    annotation (Icon(graphics={
      Ellipse(extent={{-100,100},{100,-100}}, lineColor={108,88,49}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Text(extent={{-80,60},{80,-60}}, textString="f", textColor={108,88,49})}));
  end Function;
end Icons;
