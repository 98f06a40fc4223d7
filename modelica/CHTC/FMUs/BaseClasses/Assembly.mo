within CHTC.FMUs.BaseClasses;
partial model Assembly "One square metre of wall between the weather and a room"
  extends CHTC.Components.BaseClasses.Layers;
  extends CHTC.Components.BaseClasses.Weathered;
  parameter CHTC.Types.Interior inside_correlation = CHTC.Types.Interior.constant_h "Correlation for the inner face"
    annotation (Evaluate=true, Dialog(group="Inside"));
  parameter CHTC.Units.Coefficient h_inside = 8 "Coefficient of the inner face, with constant_h"
    annotation (Dialog(group="Inside"));

  CHTC.Interfaces.TemperatureInput T_inside "Room air temperature"
    annotation (Placement(transformation(extent={{-115,-100},{-105,-90}})));
  CHTC.Interfaces.RealOutput T_surface_inside(unit="K", displayUnit="degC") "Temperature of the inner face"
    annotation (Placement(transformation(extent={{103,53},{117,67}})));
  CHTC.Interfaces.RealOutput h_applied(unit="W/(m2.K)") "The coefficient after the rain rule"
    annotation (Placement(transformation(extent={{103,38},{117,52}})));
  CHTC.Interfaces.RealOutput q_conv(unit="W/m2") "Convective flux away from the outer face"
    annotation (Placement(transformation(extent={{103,23},{117,37}})));
  CHTC.Interfaces.RealOutput q_longwave(unit="W/m2") "Net long-wave flux away from the outer face"
    annotation (Placement(transformation(extent={{103,8},{117,22}})));
  CHTC.Interfaces.RealOutput q_solar(unit="W/m2") "Absorbed solar flux"
    annotation (Placement(transformation(extent={{103,-7},{117,7}})));
  CHTC.Interfaces.RealOutput q_inside(unit="W/m2") "Flux into the room"
    annotation (Placement(transformation(extent={{103,-22},{117,-8}})));
  CHTC.Interfaces.RealOutput E_conv(unit="J/m2", start=0, fixed=true, nominal=1e6) "Integral of q_conv"
    annotation (Placement(transformation(extent={{103,-37},{117,-23}})));
  CHTC.Interfaces.RealOutput E_longwave(unit="J/m2", start=0, fixed=true, nominal=1e6) "Integral of q_longwave"
    annotation (Placement(transformation(extent={{103,-52},{117,-38}})));
  CHTC.Interfaces.RealOutput E_solar(unit="J/m2", start=0, fixed=true, nominal=1e6) "Integral of q_solar"
    annotation (Placement(transformation(extent={{103,-67},{117,-53}})));
  CHTC.Interfaces.RealOutput E_inside(unit="J/m2", start=0, fixed=true, nominal=1e6) "Integral of q_inside"
    annotation (Placement(transformation(extent={{103,-82},{117,-68}})));
  CHTC.Interfaces.RealOutput E_stored(unit="J/m2") "Heat stored in the wall since the start"
    annotation (Placement(transformation(extent={{103,-97},{117,-83}})));
protected
  CHTC.Components.ExteriorSurface surface(solar_absorptance=solar_absorptance, emissivity=emissivity, rain=rain,
    sky_view=sky_view) "Outer face"
    annotation (Placement(transformation(extent={{-60,-10},{-40,10}})));
  CHTC.Components.Wall wall(nLayers=nLayers, thickness=thickness, conductivity=conductivity, density=density,
    specific_heat=specific_heat, resistance=resistance, cells=cells, T_start=T_start) "Layers"
    annotation (Placement(transformation(extent={{-20,-10},{0,10}})));
  CHTC.Components.InteriorConvection film(correlation=inside_correlation, h_constant=h_inside, area=1) "Inner face"
    annotation (Placement(transformation(extent={{20,-10},{40,10}})));
  CHTC.Sources.PrescribedTemperature room "Room air"
    annotation (Placement(transformation(extent={{20,-50},{40,-30}})));
equation
  connect(T_air, surface.T_air)
    annotation (Line(points={{-110,40},{-61,4}}, color={0,0,127}));
  connect(T_sky, surface.T_sky)
    annotation (Line(points={{-110,10},{-61,1}}, color={0,0,127}));
  connect(irradiance, surface.irradiance)
    annotation (Line(points={{-110,-20},{-61,-2}}, color={0,0,127}));
  connect(wet, surface.wet)
    annotation (Line(points={{-110,-50},{-61,-5}}, color={0,0,127}));
  connect(T_wet_bulb, surface.T_wet_bulb)
    annotation (Line(points={{-110,-80},{-61,-8}}, color={0,0,127}));
  connect(T_inside, room.T)
    annotation (Line(points={{-110,-95},{19,-40}}, color={0,0,127}));
  connect(surface.port, wall.outside)
    annotation (Line(points={{-40,0},{-20,0}}, color={191,0,0}));
  connect(wall.inside, film.solid)
    annotation (Line(points={{0,0},{20,0}}, color={191,0,0}));
  connect(film.fluid, room.port)
    annotation (Line(points={{40,0},{40,-40}}, color={191,0,0}));
  T_surface = surface.T_surface;
  T_surface_inside = wall.inside.T;
  h_applied = surface.h_applied;
  q_conv = surface.q_conv;
  q_longwave = surface.q_longwave;
  q_solar = surface.q_solar;
  q_inside = film.q_conv;
  der(E_conv) = q_conv;
  der(E_longwave) = q_longwave;
  der(E_solar) = q_solar;
  der(E_inside) = q_inside;
  E_stored = wall.E_stored;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{0,100},{20,-100}}, fillColor={175,120,70}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{20,100},{60,-100}}, fillColor={255,235,150}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{60,100},{75,-100}}, fillColor={215,215,215}, fillPattern=FillPattern.Solid),
      Line(points={{-60,80},{-60,-80},{-68,-60}}, color={0,127,255}, thickness=0.5),
      Line(points={{-30,80},{-30,-80},{-38,-60}}, color={0,127,255}, thickness=0.5),
      Text(extent={{-150,145},{150,105}}, textString="%name", textColor={0,0,255})}));
end Assembly;
