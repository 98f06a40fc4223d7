within CHTC;
// Generated from the Python catalogue by `make generate`. Do not edit.
package Blocks "The correlations as signal blocks"
  extends CHTC.Icons.Package;
  annotation (Documentation(info="<html>
<p>Each takes the wind and two temperatures, and gives <code>h</code>, <code>q_conv</code> and <code>in_range</code>. <a href=\"modelica://CHTC.Blocks.Exterior\">Exterior</a> offers them all in a drop-down list.</p>
</html>"));
end Blocks;
