within CHTC.Components.BaseClasses;
package Unset "Default sizes that can be told from the same size given on purpose"
  extends CHTC.Icons.Package;
  constant CHTC.Units.Area area = 1.000000000001 "One square metre";
  constant Real side(unit="m") = 10.00000000001 "Ten metres";
  function same "Whether two sizes agree more closely than a default does with its round value"
    extends CHTC.Icons.Function;
    input Real a "A size";
    input Real b "Another, above 0";
    output Boolean result "True if they differ by rounding at most";
  algorithm
    result := abs(a - b) < 1e-13*b;
  end same;
  annotation (Documentation(info="<html>
<p>A heat port carries no area, so no component can compare its own with its neighbour's. Instead each warns if its size
was left at the default. Modelica cannot ask whether a parameter was modified, so the defaults are off by one part in
10<sup>12</sup>.</p>
</html>"));
end Unset;
