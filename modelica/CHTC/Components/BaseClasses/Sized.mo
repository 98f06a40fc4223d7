within CHTC.Components.BaseClasses;
partial model Sized "An area, with a warning if it is not given"
  parameter CHTC.Units.Area area = CHTC.Components.BaseClasses.Unset.area "Area; 1 m2, with a warning, if not given";
initial equation
  assert(not CHTC.Components.BaseClasses.Unset.same(area, CHTC.Components.BaseClasses.Unset.area),
    getInstanceName() + ": area is not given, so it is 1 m2. Give all the components of a surface the same area.",
    AssertionLevel.warning);
end Sized;
