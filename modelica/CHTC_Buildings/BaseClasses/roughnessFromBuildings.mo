within CHTC_Buildings.BaseClasses;
function roughnessFromBuildings "The same texture, by its name in CHTC"
  extends CHTC.Icons.Function;
  input Buildings.HeatTransfer.Types.SurfaceRoughness texture "As Buildings names it";
  output CHTC.Types.Roughness roughness "As CHTC names it";
algorithm
  roughness :=
    if texture == Buildings.HeatTransfer.Types.SurfaceRoughness.VeryRough then CHTC.Types.Roughness.very_rough
    elseif texture == Buildings.HeatTransfer.Types.SurfaceRoughness.Rough then CHTC.Types.Roughness.rough
    elseif texture == Buildings.HeatTransfer.Types.SurfaceRoughness.Medium then CHTC.Types.Roughness.medium_rough
    elseif texture == Buildings.HeatTransfer.Types.SurfaceRoughness.MediumSmooth then CHTC.Types.Roughness.medium_smooth
    elseif texture == Buildings.HeatTransfer.Types.SurfaceRoughness.Smooth then CHTC.Types.Roughness.smooth
    else CHTC.Types.Roughness.very_smooth;
end roughnessFromBuildings;
