within CHTC;
// Generated from the Python catalogue by `make generate`. Do not edit.
package Types "Choices"
  extends CHTC.Icons.Package;
  annotation (Documentation(info="<html>
<p>The enumerations that fill the drop-down lists.</p>
</html>"));
end Types;
