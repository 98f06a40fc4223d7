within CHTC.Components.BaseClasses;
partial model Layers "The layers of a wall, outside first; by default timber, insulation and plasterboard"
  parameter Integer nLayers(min=1) = 3 "Number of layers"
    annotation (Evaluate=true, Dialog(group="Layers"));
  parameter Real thickness[nLayers](each unit="m", each min=0, each max=100) = {0.009, 0.066, 0.012}
    "Thickness; 0 for an air gap"
    annotation (Dialog(group="Layers"));
  parameter Real conductivity[nLayers](each unit="W/(m.K)", each min=1e-6) = {0.14, 0.04, 0.16}
    "Thermal conductivity"
    annotation (Dialog(group="Layers"));
  parameter Real density[nLayers](each unit="kg/m3", each min=1e-6) = {530, 12, 950} "Density"
    annotation (Dialog(group="Layers"));
  parameter Real specific_heat[nLayers](each unit="J/(kg.K)", each min=1e-6) = {900, 840, 840}
    "Specific heat capacity"
    annotation (Dialog(group="Layers"));
  parameter Real resistance[nLayers](each unit="m2.K/W", each min=0) = fill(0.0, nLayers)
    "Resistance of an air gap, or an extra one at the layer's outer face"
    annotation (Dialog(group="Layers"));
  parameter Integer cells(min=1) = 30 "Number of cells, shared among the layers by their diffusivity"
    annotation (Evaluate=true, Dialog(group="Layers"));
  parameter CHTC.Types.AmbientTemperature T_start = 293.15 "Initial temperature"
    annotation (Dialog(enable=not steady_start, group="Initialization"));
  parameter Boolean steady_start = false "Start in steady state, and not at T_start"
    annotation (Evaluate=true, Dialog(group="Initialization"));
end Layers;
