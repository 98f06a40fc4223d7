"""examples/case900.toml, the heavy building of ASHRAE 140. ``pytest -s`` prints the figures that the docs quote."""

import pytest

import chtc_harness
import energyplus as eplus
from support import DENVER, ROOT, needs_shared

CASE = ROOT / "examples" / "case900.toml"
# Outside first. They are written out again, so that a slip in the example shows.
LAYERS = {
    "Wall": [(0.009, 0.14, 530, 900), (0.0615, 0.04, 10, 1400), (0.1, 0.51, 1400, 1000)],
    "Roof": [(0.019, 0.14, 530, 900), (0.1118, 0.04, 12, 840), (0.010, 0.16, 950, 840)],
    "Floor": [25.175, (0.08, 1.13, 1400, 1000)],
}


def test_case_900_in_chicago_has_the_loads_of_energyplus(tmp_path):
    """Within 10 %. The standard's own example programs differ by ±13 % in heating and ±9 % in cooling."""
    model = eplus.frame(20, 27, volume=129.6) + eplus.box(8, 6, 2.7, "Wall", "Roof")
    model += "".join(eplus.construction(name, layers, inside_emissivity=0.9) for name, layers in LAYERS.items())
    model += eplus.surface("floor", "Floor", 0, 180, 8, 6, (0, 0, 0), "Ground")
    for x in (-2, 2):
        model += f"FenestrationSurface:Detailed,w{x},Window,Double,south,,,,1,{eplus.corners(180, 90, 3, 2, (x, -3, 1.2))};\n"
    model += f"""Site:GroundTemperature:BuildingSurface{",10" * 12};
    WindowMaterial:Glazing,Pane,SpectralAverage,,0.003048,0.834,0.075,0.075,0.834,0.075,0.075,0,0.84,0.84,1;
    WindowMaterial:Gas,Gap,Air,0.012; Construction,Double,Pane,Gap,Pane;
    ZoneInfiltration:DesignFlowRate,Leak,Room,On,AirChanges/Hour,,,,0.5,1,0,0,0;
    OtherEquipment,Gains,None,Room,On,EquipmentLevel,200,,,0,0.6,0;"""
    variables = {load: f"Zone Air System Sensible {load.title()} Energy" for load in ("heating", "cooling")}
    column = eplus.run(model + eplus.outputs(*variables.values()), tmp_path)
    theirs = {}
    for load, variable in variables.items():
        each_hour = column("Room", variable).reshape(-1, 6).sum(axis=1) / 3.6e6
        theirs |= {f"{load}_kwh": each_hour.sum(), f"peak_{load}_kw": each_hour.max()}
    ours = chtc_harness.run(CASE, weather=eplus.weather_file()).summary["building"]
    print("".join(f"\n{key}: {ours[key]:.2f}, EnergyPlus {value:.2f}" for key, value in theirs.items()))
    assert {key: ours[key] for key in theirs} == pytest.approx(theirs, rel=0.1)


@needs_shared
def test_case_900_in_denver_lies_among_the_example_programs_of_the_standard():
    loads = chtc_harness.run(CASE, weather=DENVER).summary["building"]
    assert 1380 <= loads["heating_kwh"] <= 1810
    assert 2270 <= loads["cooling_kwh"] <= 2710
