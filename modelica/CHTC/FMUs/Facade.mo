within CHTC.FMUs;
model Facade "A wall with its correlation inside: weather in, temperatures and fluxes out"
  extends CHTC.Blocks.BaseClasses.ExteriorChoice(geometry_needed=true);
  extends CHTC.FMUs.BaseClasses.Assembly(
    surface(tilt=tilt, longwave=not includes_radiation),
    film(tilt=CHTC.Units.pi - tilt, width=width, height=height));
  extends CHTC.Blocks.BaseClasses.WindInputs;

  CHTC.Interfaces.RealOutput h(unit="W/(m2.K)") "Convective heat transfer coefficient"
    annotation (Placement(transformation(extent={{105,90},{115,100}})));
  CHTC.Interfaces.BooleanOutput in_range "Whether the source covers the inputs"
    annotation (Placement(transformation(extent={{105,-112},{115,-102}})));
equation
  speed = wind_speed;
  direction = wind_direction;
  T_solid = T_surface;
  T_fluid = T_air;
  h = h_correlation;
  surface.h = h;
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="facade",
    Icon(graphics={
      Text(extent={{76,87},{96,99}}, textString="h", horizontalAlignment=TextAlignment.Right),
      Text(extent={{36,-113},{96,-101}}, textString="in_range", horizontalAlignment=TextAlignment.Right),
      Text(extent={{-150,-115},{150,-140}}, textString="%correlation", textColor={0,0,127})}),
    Documentation(info="<html>
<p>The <a href=\"modelica://CHTC.FMUs.Wall\">Wall</a>, with <code>h</code> from the chosen correlation. The correlation is solved with the wall, without lag. One that
includes radiation turns the long-wave term off.</p>
<p>Fluxes are for one square metre, whatever <code>width</code> and <code>height</code> are: those describe the whole surface to the two
correlations. <code>smooth</code> is off, so that <code>h</code> is as published. Turn it on for a solver with variable steps, as
<a href=\"modelica://CHTC.Examples.SunlitWall\">SunlitWall</a> does.</p>
</html>"));
end Facade;
