within CHTC.Blocks.BaseClasses;
// Generated from the Python catalogue by `make generate`. Do not edit.
partial model InteriorOptions "The parameters that CHTC_Buildings adds to those of the Buildings library"
  parameter CHTC.Types.Interior correlation = CHTC.Types.Interior.awbi "Correlation"
    annotation (Evaluate=true, Dialog(group="Correlation"));
  parameter Real width(unit="m", min=0.001, max=10000) = 10.0
    "Width of the surface"
    annotation (Dialog(enable=correlation == CHTC.Types.Interior.awbi or correlation ==
      CHTC.Types.Interior.alamdari_hammond, group="Surface"));
  parameter Real height(unit="m", min=0.001, max=10000) = 10.0
    "Height of the surface, or the depth of a roof"
    annotation (Dialog(enable=correlation == CHTC.Types.Interior.awbi or correlation ==
      CHTC.Types.Interior.alamdari_hammond, group="Surface"));
  parameter Boolean smooth = false
    "Blend band edges and remove infinite slopes, for equation solvers"
    annotation (Dialog(enable=correlation <> CHTC.Types.Interior.constant_h, group="Correlation"));
  final parameter Boolean includes_radiation =
    false
    "Whether h includes long-wave radiation";
end InteriorOptions;
