within CHTC_Buildings.BaseClasses;
partial model Film "The ports and the results that Buildings' convection models have"
  extends CHTC.Icons.Film;
  parameter CHTC.Units.Coefficient hFixed = 3 "The coefficient if conMod is Fixed"
    annotation (Dialog(enable=h_is_fixed));
  parameter Real til(unit="rad", displayUnit="deg") "Tilt as the air sees it: pi if the face looks up, 0 if it looks down"
    annotation (Dialog(enable=not h_is_fixed));

  Modelica.Thermal.HeatTransfer.Interfaces.HeatPort_a solid "The surface"
    annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Modelica.Thermal.HeatTransfer.Interfaces.HeatPort_b fluid "The air"
    annotation (Placement(transformation(extent={{90,-10},{110,10}})));

  CHTC.Units.Coefficient h "Convective heat transfer coefficient";
  CHTC.Units.TemperatureDifference dT(start=0) = solid.T - fluid.T "Surface minus air";
  CHTC.Units.HeatFlux q_flow "Flux from the surface to the air";
  CHTC.Units.HeatFlowRate Q_flow = solid.Q_flow "Heat flow from the surface to the air";
protected
  parameter Boolean h_is_fixed "Whether conMod is Fixed";
end Film;
