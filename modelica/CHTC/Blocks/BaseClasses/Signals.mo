within CHTC.Blocks.BaseClasses;
// Generated from the Python catalogue by `make generate`. Do not edit.
partial block Signals "The connectors of a correlation"
  extends CHTC.Icons.Block;
  extends CHTC.Blocks.BaseClasses.WindInputs;
  CHTC.Interfaces.TemperatureInput T_surface
    "Surface temperature"
    annotation (Placement(transformation(extent={{-120,-40},{-100,-20}})));
  CHTC.Interfaces.TemperatureInput T_air
    "Air temperature"
    annotation (Placement(transformation(extent={{-120,-90},{-100,-70}})));
  CHTC.Interfaces.RealOutput h(unit="W/(m2.K)", min=0)
    "Convective heat transfer coefficient"
    annotation (Placement(transformation(extent={{100,50},{120,70}})));
  CHTC.Interfaces.RealOutput q_conv(unit="W/m2")
    "Convective flux away from the surface"
    annotation (Placement(transformation(extent={{100,-10},{120,10}})));
  CHTC.Interfaces.BooleanOutput in_range
    "Whether the source covers the inputs"
    annotation (Placement(transformation(extent={{100,-70},{120,-50}})));
equation
  assert(noEvent(wind_speed > -1e-6), getInstanceName() + ": wind_speed must not be negative");
  assert(noEvent(min(T_surface, T_air) > 173), getInstanceName() + ": temperatures must be in K, not degC");
  q_conv = h*(T_surface - T_air);
  annotation (Icon(graphics={
    Text(extent={{-96,-37},{-6,-23}}, textString="T_surface", horizontalAlignment=TextAlignment.Left),
    Text(extent={{-96,-87},{-6,-73}}, textString="T_air", horizontalAlignment=TextAlignment.Left),
    Text(extent={{6,53},{96,67}}, textString="h", horizontalAlignment=TextAlignment.Right),
    Text(extent={{6,-7},{96,7}}, textString="q_conv", horizontalAlignment=TextAlignment.Right),
    Text(extent={{6,-67},{96,-53}}, textString="in_range", horizontalAlignment=TextAlignment.Right)}));
end Signals;
