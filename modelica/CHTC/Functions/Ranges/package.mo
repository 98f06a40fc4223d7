within CHTC.Functions;
// Generated from the Python catalogue by `make generate`. Do not edit.
package Ranges "Whether each source covers the arguments"
  extends CHTC.Icons.Package;
  annotation (Documentation(info="<html>
<p>Each returns 1 within the range of its source, and 0 outside it.</p>
</html>"));
end Ranges;
