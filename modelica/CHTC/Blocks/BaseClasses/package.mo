within CHTC.Blocks;
// Generated from the Python catalogue by `make generate`. Do not edit.
package BaseClasses "Parts that the blocks share"
  extends CHTC.Icons.Package;
  annotation (Documentation(info="<html>
<p>They may change between releases.</p>
</html>"));
end BaseClasses;
