within CHTC.Components.BaseClasses;
partial model Film "The ports and the area of a convection component"
  extends CHTC.Icons.Film;
  parameter CHTC.Units.Area area "Area"
    annotation (Dialog(group="Surface"));

  CHTC.Interfaces.HeatPort solid "The surface"
    annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  CHTC.Interfaces.HeatPort fluid "The air"
    annotation (Placement(transformation(extent={{90,-10},{110,10}})));

  CHTC.Units.Coefficient h "Convective heat transfer coefficient";
  CHTC.Units.HeatFlux q_conv "Convective flux from the surface to the air";
protected
  parameter Real side_a(unit="m") "The width that the correlation gets";
  parameter Real side_b(unit="m") "The height that the correlation gets";
  parameter Boolean sides_matter "Whether the correlation uses them";
  final parameter Boolean side_unset =
    CHTC.Components.BaseClasses.Unset.same(side_a, CHTC.Components.BaseClasses.Unset.side) or
    CHTC.Components.BaseClasses.Unset.same(side_b, CHTC.Components.BaseClasses.Unset.side) "Whether either is not given";
  final parameter Boolean area_unset = CHTC.Components.BaseClasses.Unset.same(area, side_a*side_b)
    "Whether the area follows from them";
  final parameter Boolean sizes_differ = abs(area - side_a*side_b) > 0.01*area "Whether it contradicts them";
initial equation
  assert(not (side_unset and area_unset), getInstanceName()
    + ": area is not given, so it is width by height, each 10 m by default. Give all the components of a surface the same area.",
    AssertionLevel.warning);
  assert(not (side_unset and sides_matter and sizes_differ), getInstanceName()
    + ": the correlation takes its size from width and height, each 10 m by default, and not from area. Give both.",
    AssertionLevel.warning);
equation
  solid.Q_flow = area*q_conv;
  fluid.Q_flow = -area*q_conv;
end Film;
