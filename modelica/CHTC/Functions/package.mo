within CHTC;
// Generated from the Python catalogue by `make generate`. Do not edit.
package Functions "The correlations as functions"
  extends CHTC.Icons.Package;
  annotation (Documentation(info="<html>
<p>Each returns h as published. All take the same arguments, in K and rad, and ignore those that they do not use. In an equation that may be differentiated, use <a href=\"modelica://CHTC.Functions.HeatFlux\">HeatFlux</a>.</p>
</html>"));
end Functions;
