within CHTC.Blocks.BaseClasses;
// Generated from the Python catalogue by `make generate`. Do not edit.
partial block WindInputs "The wind"
  CHTC.Interfaces.RealInput wind_speed(unit="m/s", min=0, max=150, start=0)
    "Wind speed at the weather station, 10 m above ground"
    annotation (Placement(transformation(extent={{-120,80},{-100,100}})));
  CHTC.Interfaces.RealInput wind_direction(unit="rad", displayUnit="deg", start=0)
    "Direction the wind comes from, clockwise from north"
    annotation (Placement(transformation(extent={{-120,55},{-100,75}})));
  annotation (Icon(graphics={
    Text(extent={{-96,83},{-6,97}}, textString="wind_speed", horizontalAlignment=TextAlignment.Left),
    Text(extent={{-96,58},{-6,72}}, textString="wind_direction", horizontalAlignment=TextAlignment.Left)}));
end WindInputs;
