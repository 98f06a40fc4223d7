"""The boxes of ASHRAE 140 as EnergyPlus models, with their two panes described one by one."""

import energyplus as eplus

# Outside first. They are written out again, so that a slip in the examples shows.
_ROOF = [(0.019, 0.14, 530, 900), (0.1118, 0.04, 12, 840), (0.010, 0.16, 950, 840)]
CASE_600 = {
    "Wall": [(0.009, 0.14, 530, 900), (0.066, 0.04, 12, 840), (0.012, 0.16, 950, 840)],
    "Roof": _ROOF,
    "Floor": [25.075, (0.025, 0.14, 650, 1200)],
}
CASE_900 = {
    "Wall": [(0.009, 0.14, 530, 900), (0.0615, 0.04, 10, 1400), (0.1, 0.51, 1400, 1000)],
    "Roof": _ROOF,
    "Floor": [25.175, (0.08, 1.13, 1400, 1000)],
}
LOADS = {load: f"Zone Air System Sensible {load.title()} Energy" for load in ("heating", "cooling")}


def model(constructions):
    """It reports LOADS."""
    text = eplus.frame(20, 27, volume=129.6) + eplus.box(8, 6, 2.7, "Wall", "Roof")
    text += "".join(eplus.construction(name, layers, inside_emissivity=0.9) for name, layers in constructions.items())
    text += eplus.surface("floor", "Floor", 0, 180, 8, 6, (0, 0, 0), "Ground")
    for x in (-2, 2):
        text += f"FenestrationSurface:Detailed,w{x},Window,Double,south,,,,1,{eplus.corners(180, 90, 3, 2, (x, -3, 1.2))};\n"
    text += f"""Site:GroundTemperature:BuildingSurface{",10" * 12};
    WindowMaterial:Glazing,Pane,SpectralAverage,,0.003048,0.834,0.075,0.075,0.834,0.075,0.075,0,0.84,0.84,1;
    WindowMaterial:Gas,Gap,Air,0.012; Construction,Double,Pane,Gap,Pane;
    ZoneInfiltration:DesignFlowRate,Leak,Room,On,AirChanges/Hour,,,,0.5,1,0,0,0;
    OtherEquipment,Gains,None,Room,On,EquipmentLevel,200,,,0,0.6,0;"""
    return text + eplus.outputs(*LOADS.values())
