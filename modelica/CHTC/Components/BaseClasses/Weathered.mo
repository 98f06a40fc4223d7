within CHTC.Components.BaseClasses;
partial model Weathered "The weather and the radiative properties of an outside surface"
  extends CHTC.Icons.Block;
  parameter CHTC.Units.Fraction solar_absorptance = 0.6 "Solar absorptance of the outer face"
    annotation (Dialog(group="Radiation"));
  parameter CHTC.Units.Fraction emissivity = 0.9 "Long-wave emissivity of the outer face"
    annotation (Dialog(group="Radiation"));
  parameter Boolean rain = false "Apply EnergyPlus's rain rule, with the inputs wet and T_wet_bulb"
    annotation (Evaluate=true, Dialog(tab="Advanced"));
  parameter Real sky_view(unit="1", min=-1, max=1) = -1
    "View factor to the sky; if negative, that of an unobstructed surface, (1 + cos tilt)/2"
    annotation (Dialog(group="Radiation"));

  CHTC.Interfaces.TemperatureInput T_air "Outdoor air temperature"
    annotation (Placement(transformation(extent={{-120,30},{-100,50}})));
  CHTC.Interfaces.TemperatureInput T_sky "Black-body temperature of the sky"
    annotation (Placement(transformation(extent={{-120,0},{-100,20}})));
  CHTC.Interfaces.RealInput irradiance(unit="W/m2", min=0, max=5000, start=0) "Solar irradiance on the surface"
    annotation (Placement(transformation(extent={{-120,-30},{-100,-10}})));
  CHTC.Interfaces.RealInput wet(unit="1", min=0, max=1, start=0) if rain "1 while it rains, else 0"
    annotation (Placement(transformation(extent={{-120,-60},{-100,-40}})));
  CHTC.Interfaces.TemperatureInput T_wet_bulb if rain "Wet-bulb temperature"
    annotation (Placement(transformation(extent={{-120,-90},{-100,-70}})));
  CHTC.Interfaces.RealOutput T_surface(unit="K", displayUnit="degC") "Temperature of the outer face"
    annotation (Placement(transformation(extent={{100,70},{120,90}})));
  annotation (Icon(graphics={
      Text(extent={{-96,34},{-26,46}}, textString="T_air", horizontalAlignment=TextAlignment.Left),
      Text(extent={{-96,4},{-26,16}}, textString="T_sky", horizontalAlignment=TextAlignment.Left),
      Text(extent={{-96,-26},{-26,-14}}, textString="irradiance", horizontalAlignment=TextAlignment.Left),
      Text(visible=rain, extent={{-96,-56},{-26,-44}}, textString="wet", horizontalAlignment=TextAlignment.Left),
      Text(visible=rain, extent={{-96,-86},{-26,-74}}, textString="T_wet_bulb", horizontalAlignment=TextAlignment.Left),
      Text(extent={{26,74},{96,86}}, textString="T_surface", horizontalAlignment=TextAlignment.Right)}));
end Weathered;
