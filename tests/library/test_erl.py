"""Erl, as EnergyPlus's own interpreter evaluates it."""

import numpy as np
import pytest

import chtc
import energyplus as eplus
from chtc import InputError, wind
from chtc._graph import INPUT_NAMES, exp, floor, maximum, symbol, where
from chtc.export._erl import Erl, on_surface
from chtc.fitting import fit
from chtc.fitting._file import from_data
from chtc.fitting._forms import FORMS
from support import LIGHT, awkward_inputs, random_parameters

AZIMUTH = 200.0
INPUTS = awkward_inputs(np.random.default_rng(0), AZIMUTH)
SYMBOLS = {name: symbol(name) for name in INPUT_NAMES}
COMMON = INPUT_NAMES[:2]
X = symbol("temp_air")
TRAPS = {
    "a root and then a difference": (abs(X) ** 2.5 - X, lambda x: abs(x) ** 2.5 - x),
    "negative numbers": (maximum(X * -2, -3) / -4 - -X, lambda x: np.maximum(x * -2, -3) / -4 + x),
    "a small exponential": (1e12 * exp(-25 - abs(X) / 10), lambda x: 1e12 * np.exp(-25 - abs(x) / 10)),
    "floor of whole numbers": (floor(floor(X / 10)), lambda x: np.floor(x / 10)),
    "a branch that would divide by zero": (where(X - X > 0, 1 / (X - X), 1e-7 * X), lambda x: 1e-7 * x),
}


def fitted(form, rows=60):
    random = np.random.default_rng(1)
    speed, width, delta_t = (random.uniform(*span, rows) for span in ((1, 8), (10, 60), (1, 20)))
    data = {"h": (2 + 3 * speed**0.8) * width**-0.1 * delta_t**0.2 * random.normal(1, 0.03, rows)}
    data |= {"temp_surface": 10 + delta_t, "temp_air": 10 + 0 * speed} if form in ("rsm", "svr", "natural") else {}
    data |= {"facade_width": width} if form in ("polynomial", "svr") else {}
    if form == "natural":
        return fit(data | {"diameter": width / 20, "face": ["wall", "floor"] * (rows // 2)}, form).correlation()
    return fit(data | {"wind_speed": speed, "face": ["windward", "leeward"] * (rows // 2)}, form).correlation()


def surfaces():
    """A wall, a roof and a soffit, and each setting of add_natural. Sizes and choices are random."""
    random = np.random.default_rng(2)
    fixed = {"azimuth": AZIMUTH, "wind_at": "station"}
    return [
        random_parameters(random) | fixed | {"tilt": tilt, "smooth": smooth, "add_natural": natural}
        for tilt, smooth, natural in ((90, False, False), (0, False, True), (160, True, True))
    ]


def on(correlation, parameters):
    return on_surface(correlation, parameters | SYMBOLS, lambda z: wind.speed_at_height(1.0, z, parameters["terrain"]))


def evaluated(graphs, folder):
    """The value of each graph at each of INPUTS, which take one step each."""
    steps = len(INPUTS["wind_speed"])
    lines = ["SET step = CurrentTime * 6", "SET step = @Round step", f"SET step = @Min step {steps}"]
    for step in range(steps):
        values = (f"SET {name} = {float(INPUTS[name][step])!r}" for name in INPUT_NAMES)
        lines += [f"IF step == {step + 1}", *values, "ENDIF"]
    erl, results = Erl("x_", COMMON), [f"result{i}" for i in range(len(graphs))]
    programs = [lines, *map(erl.program, results, graphs)]
    assert max(len(line) for program in programs for line in program) < 100  # the limit of a field
    text = eplus.days(eplus.cube(LIGHT, reported=False), "1,1")
    text += "".join(f"EnergyManagementSystem:Program,p{i},{','.join(lines)};\n" for i, lines in enumerate(programs))
    text += f"EnergyManagementSystem:GlobalVariable,{','.join([*INPUT_NAMES, *results, *erl.variables])};\n"
    names = ",".join(f"p{i}" for i in range(len(programs)))
    text += f"EnergyManagementSystem:ProgramCallingManager,all,EndOfZoneTimestepBeforeZoneReporting,{names};\n"
    text += "".join(f"EnergyManagementSystem:OutputVariable,{r},{r},Averaged,ZoneTimestep;\n" for r in results)
    column = eplus.run(text + eplus.outputs(*results), folder)
    return [column("EMS", result)[:steps] for result in results]


@pytest.fixture(scope="module")
def by_energyplus(tmp_path_factory):
    correlations = {name: chtc.get(name) for name in chtc.names()} | {form: fitted(form) for form in FORMS}
    graphs = {(name, i): on(c, p) for name, c in correlations.items() for i, p in enumerate(surfaces())}
    graphs |= {name: graph for name, (graph, _) in TRAPS.items()}
    values = evaluated(list(graphs.values()), tmp_path_factory.mktemp("erl"))
    return correlations, dict(zip(graphs, values, strict=True))


@pytest.mark.parametrize("name", [*chtc.names(), *FORMS])
def test_erl_equals_python_also_in_calm_air_and_at_no_temperature_difference(by_energyplus, name):
    correlations, found = by_energyplus
    assert ((INPUTS["wind_speed"] == 0) & (INPUTS["temp_surface"] == INPUTS["temp_air"])).any()
    for i, parameters in enumerate(surfaces()):
        np.testing.assert_allclose(found[name, i], correlations[name](**INPUTS, **parameters), rtol=0, atol=1e-6)


@pytest.mark.parametrize("name", TRAPS)
def test_erl_reads_what_it_is_known_to_misread(by_energyplus, name):
    np.testing.assert_allclose(by_energyplus[1][name], TRAPS[name][1](INPUTS["temp_air"]), rtol=1e-9)


def test_like_surfaces_share_what_depends_only_on_the_wind():
    erl, wall = Erl("x_", COMMON), surfaces()[0]
    first, second = (erl.program(target, on(chtc.get("liu_harris"), wall)) for target in "ab")
    assert len(first) > 5
    assert second == [first[-1].replace("SET a", "SET b")]


def test_a_form_that_is_too_large_is_refused_with_the_reason():
    data = fitted("svr")._data
    for face in data["faces"].values():
        face["vectors"], face["weights"] = np.random.default_rng(3).random((400, 3)).tolist(), [0.1] * 400
    with pytest.raises(InputError, match=r"too large for Erl: .* to read more than 5,000 for a surface"):
        Erl("x_", COMMON).program("h", on(from_data(data, "large"), surfaces()[0]))


def test_branches_deeper_than_energyplus_allows_are_refused():
    graph = X
    for edge in range(6):
        graph = where(edge < X, graph * 2, edge)
    with pytest.raises(InputError, match="branches more than 5 levels deep"):
        Erl("x_", COMMON).program("h", graph)
