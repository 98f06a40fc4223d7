within CHTC_Buildings;
model OutsideFace "Convection, sun and sky on the outer face of a construction, from the weather bus"
  extends CHTC.Icons.Block;
  extends CHTC_Buildings.BaseClasses.Outdoors(film(tilt=til));
  parameter CHTC.Units.Tilt til "Tilt of the construction, as in datConBou: 0 for a roof";
  parameter CHTC.Units.Fraction absSol "Solar absorptance, such as layers.absSol_a"
    annotation (Dialog(group="Radiation"));
  parameter CHTC.Units.Fraction absIR "Long-wave emissivity, such as layers.absIR_a"
    annotation (Dialog(group="Radiation"));
  parameter CHTC.Units.Fraction rho = 0.2 "Reflectance of the ground"
    annotation (Dialog(group="Radiation"));
  parameter Real sky_view(unit="1", min=-1, max=1) = -1 "View factor to the sky for long-wave exchange; if negative, (1 + cos til)/2"
    annotation (Dialog(group="Radiation"));

  Buildings.BoundaryConditions.WeatherData.Bus weaBus "Weather"
    annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Modelica.Thermal.HeatTransfer.Interfaces.HeatPort_a port "Connect to the outer face, such as surf_conBou"
    annotation (Placement(transformation(extent={{90,-10},{110,10}})));

  CHTC.Units.Coefficient h = film.h "Convective heat transfer coefficient";
  CHTC.Units.HeatFlux q_conv = film.q_conv "Convective flux away from the face";
  CHTC.Units.HeatFlux q_longwave = radiation.q_longwave "Net long-wave flux away from the face";
  CHTC.Units.HeatFlux q_solar = radiation.q_solar "Absorbed solar flux";
protected
  CHTC.Sources.PrescribedTemperature air "Outdoor air"
    annotation (Placement(transformation(extent={{10,50},{30,70}})));
  CHTC_Buildings.BaseClasses.Irradiance sun(tilt=til, azi=azi, rho=rho) "Sun on the face"
    annotation (Placement(transformation(extent={{-80,-100},{-40,-60}})));
  CHTC.Components.ExteriorSurface radiation(area=A, tilt=til, solar_absorptance=absSol, emissivity=absIR, sky_view=sky_view,
    longwave=not includes_radiation) "Sun and sky, without convection"
    annotation (Placement(transformation(extent={{20,-80},{60,-40}})));
equation
  radiation.h = 0;
  connect(weaBus.TDryBul, air.T)
    annotation (Line(points={{-100,0},{-87,0},{-87,60},{9,60}}, color={255,204,51}));
  connect(weaBus.winSpe, film.wind_speed)
    annotation (Line(points={{-100,0},{-87,0},{-87,16},{-22,16}}, color={255,204,51}));
  connect(weaBus.winDir, film.wind_direction)
    annotation (Line(points={{-100,0},{-87,0},{-87,10},{-22,10}}, color={255,204,51}));
  connect(weaBus.TDryBul, radiation.T_air)
    annotation (Line(points={{-100,0},{-87,0},{-87,-40},{0,-40},{0,-52},{18,-52}}, color={255,204,51}));
  connect(weaBus.TBlaSky, radiation.T_sky)
    annotation (Line(points={{-100,0},{-87,0},{-87,-46},{-10,-46},{-10,-58},{18,-58}}, color={255,204,51}));
  connect(weaBus.HDirNor, sun.HDirNor)
    annotation (Line(points={{-100,0},{-87,0},{-87,-65},{-82,-65}}, color={255,204,51}));
  connect(weaBus.HDifHor, sun.HDifHor)
    annotation (Line(points={{-100,0},{-87,0},{-87,-71},{-82,-71}}, color={255,204,51}));
  connect(weaBus.HGloHor, sun.HGloHor)
    annotation (Line(points={{-100,0},{-87,0},{-87,-77},{-82,-77}}, color={255,204,51}));
  connect(weaBus.solDec, sun.solDec)
    annotation (Line(points={{-100,0},{-87,0},{-87,-83},{-82,-83}}, color={255,204,51}));
  connect(weaBus.solHouAng, sun.solHouAng)
    annotation (Line(points={{-100,0},{-87,0},{-87,-89},{-82,-89}}, color={255,204,51}));
  connect(weaBus.lat, sun.lat)
    annotation (Line(points={{-100,0},{-87,0},{-87,-95},{-82,-95}}, color={255,204,51}));
  connect(sun.H, radiation.irradiance)
    annotation (Line(points={{-38,-80},{-10,-80},{-10,-64},{18,-64}}, color={0,0,127}));
  connect(air.port, film.fluid)
    annotation (Line(points={{30,60},{40,60},{40,0},{20,0}}, color={191,0,0}));
  connect(film.solid, port)
    annotation (Line(points={{-20,0},{-34,0},{-34,-29},{80,-29},{80,0},{100,0}}, color={191,0,0}));
  connect(radiation.port, port)
    annotation (Line(points={{60,-60},{80,-60},{80,0},{100,0}}, color={191,0,0}));
  annotation (
    defaultComponentName="face",
    Icon(graphics={
      Rectangle(extent={{66,-100},{90,-14}}, fillColor={192,192,192}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-30,80},{20,30}}, fillColor={255,200,0}, fillPattern=FillPattern.Solid),
      Line(points={{0,-14},{0,-90},{-8,-70}}, color={0,127,255}, thickness=0.5),
      Line(points={{35,-14},{35,-90},{27,-70}}, color={0,127,255}, thickness=0.5),
      Text(extent={{-84,-7},{-14,7}}, textString="weaBus", horizontalAlignment=TextAlignment.Left),
      Text(extent={{26,-7},{86,7}}, textString="port", horizontalAlignment=TextAlignment.Right),
      Text(extent={{-150,-105},{150,-130}}, textString="%correlation", textColor={0,0,127})}),
    Documentation(info="<html>
<p>All that an exterior construction of Buildings' rooms meets outside, with convection by any correlation. Use it for a
construction in <code>datConBou</code>, as <a href=\"modelica://CHTC_Buildings.Examples.MixedAirRoom\">MixedAirRoom</a> does, or for a layered wall of your own.</p>
<p><code>til</code> and <code>azi</code> are the construction's, so <b><code>til</code> is 0 for a roof</b>, unlike that of
<a href=\"modelica://CHTC_Buildings.Exterior\">Exterior</a>. The correlation, its defaults and its parameters are as there.</p>
<p>Diffuse sun is isotropic, where Buildings' rooms use Perez's sky. Long-wave exchange is that of
<a href=\"modelica://CHTC.Components.ExteriorSurface\">ExteriorSurface</a>, and is left out if the correlation includes it. There is no shading.</p>
</html>"));
end OutsideFace;
