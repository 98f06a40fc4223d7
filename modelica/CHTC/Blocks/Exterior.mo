within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
model Exterior "Any correlation, chosen from a list"
  extends CHTC.Blocks.BaseClasses.ExteriorChoice;
  extends CHTC.Blocks.BaseClasses.Signals;
equation
  speed = wind_speed;
  direction = wind_direction;
  T_solid = T_surface;
  T_fluid = T_air;
  h = h_correlation;
  in_range = covered > 0.5;
  annotation (
    defaultComponentName="convection",
    Icon(graphics={Text(extent={{-94,16},{94,46}}, textString="%correlation", textColor={0,0,127})}),
    Documentation(info="<html>
<p>Each choice has a <a href=\"modelica://CHTC.Functions\">function</a>, whose page gives its source and range.</p>
</html>"));
end Exterior;
