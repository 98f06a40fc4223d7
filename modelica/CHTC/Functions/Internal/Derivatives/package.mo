within CHTC.Functions.Internal;
// Generated from the Python catalogue by `make generate`. Do not edit.
package Derivatives "The derivatives of the heat fluxes"
  extends CHTC.Icons.Package;
  annotation (Documentation(info="<html>
<p>Tools call these by themselves.</p>
</html>"));
end Derivatives;
