within CHTC.Functions;
// Generated from the Python catalogue by `make generate`. Do not edit.
package Internal "Helpers, in degrees and degC; they may change"
  extends CHTC.Icons.Package;
  annotation (Documentation(info="<html>
<p>Not for use in other models.</p>
</html>"));
end Internal;
