"""The generated heat fluxes and their derivatives, evaluated from the Modelica text."""

import functools

import casadi as ca
import numpy as np
import pytest

import chtc
from chtc._quantities import PARAMETERS
from chtc.export import _modelica, _modelica_text, write_library
from chtc.export._native import flat
from support import ANGLE_EDGES, ROOT

FITTED = [
    ROOT / "tests" / "release" / "0.1.0" / f"{form}.json"
    for form in ["power", "linear", "polynomial", "rsm", "svr", "natural"]
]
CORRELATIONS = [chtc.get(name) for name in (*chtc.names(), *FITTED)]
INPUTS = ("wind_speed", "wind_direction", "T_surface", "T_air")
SURFACES = [
    {},
    {"wind_at": "reference", "roughness": "very_smooth", "add_natural": True, "building_height": 0.2},
    {"tilt": 0.0, "add_natural": True, "turbulent_energy": 0.2},
    {"tilt": 180.0, "terrain": "city", "width": 0.5},
]
AIR = 283.15
SOUTH = np.pi
# The input that varies, its span, and the point that the line passes through.
LINES = [
    (0, (1e-9, 9), (0, SOUTH + 0.1, AIR + 10, AIR)),
    (0, (1e-9, 9), (0, SOUTH + 1.4, AIR + 2, AIR)),
    (0, (1e-9, 70), (0, 0.3, AIR - 4, AIR)),
    (1, (-0.2, 6.5), (3, 0, AIR + 10, AIR)),
    (2, (AIR - 0.7, AIR + 0.9), (3, SOUTH + 0.3, 0, AIR)),
    (3, (AIR - 9, AIR + 7), (0, SOUTH, AIR, 0)),
]


@pytest.fixture(scope="module")
def compiled(tmp_path_factory):
    """Name → a function of the inputs, their rates and the parameters, which gives the flux and its derivative."""
    lines = [f"input Real {name}, der_{name};" for name in INPUTS]
    lines += [_modelica_text.declare("parameter", q) for q in PARAMETERS]
    for i, c in enumerate(CORRELATIONS):
        name, arguments = _modelica.function_name(c), [*INPUTS, *(p for p in c.parameters if p != "smooth")]
        with_rates = [*arguments, *(f"der_{name}" for name in INPUTS)]
        lines.append(f"Real q{i} = CHTC.Functions.HeatFlux.{name}({', '.join(arguments)});")
        lines.append(f"Real rate{i} = CHTC.Functions.Internal.Derivatives.{name}({', '.join(with_rates)});")
    library = write_library(tmp_path_factory.mktemp("library"), FITTED)
    model = flat.read("model Test\n{}\nend Test;".format("\n".join(lines)), "Test", library)
    symbols = {scalar.variable.name: scalar.symbol for scalar in (*model.inputs, *model.parameters)}
    groups = (INPUTS, [f"der_{name}" for name in INPUTS], [q.name for q in PARAMETERS])
    arguments = [ca.vcat([symbols[name] for name in group]) for group in groups]
    values = {left.name(): right for left, right in model.equations}
    return {
        c.name: ca.Function("flux", arguments, [ca.vertcat(values[f"q{i}"], values[f"rate{i}"])])
        for i, c in enumerate(CORRELATIONS)
    }


@functools.lru_cache(maxsize=8)
def mapped(function, count):
    return function.map("many", "serial", count, [1, 2], [])


def evaluate(function, points, rates, surface):
    """The flux and its derivative at each row of points."""
    given = [(q, surface.get(q.name, q.default)) for q in PARAMETERS]
    parameters = np.array([q.choices.index(x) + 1 if q.choices else q.to_si(x) for q, x in given], float)
    points, results = np.ascontiguousarray(points, float), np.empty((len(points), 2))
    rates = np.array(rates, float)
    buffer, run = mapped(function, len(points)).buffer()  # a plain call copies slowly
    for i, argument in enumerate((points, rates, parameters)):
        buffer.set_arg(i, memoryview(argument))
    buffer.set_res(0, memoryview(results))
    run()
    return results.T


def distinct_surfaces(c):
    """Those that differ in a parameter that the correlation uses."""
    used = [tuple(item for item in surface.items() if item[0] in c.parameters) for surface in SURFACES]
    return [dict(items) for items in dict.fromkeys(used)]


def largest_jump(f, low, high):
    """Zoom in on the twelve roughest places of a function. A step that does not shrink then is a jump."""
    x = np.linspace(low, high, 601)
    roughest = np.argsort(np.abs(np.diff(np.pad(np.diff(f(x)), 1, "edge"), 2)))[-12:]
    starts, ends, places, sizes = x[roughest], x[roughest + 1], np.arange(12), []
    for _ in range(7):
        x = np.linspace(starts, ends, 11, axis=1)
        steps = np.diff(f(x.ravel()).reshape(x.shape))
        odd = np.abs(steps - np.median(steps, axis=1, keepdims=True)).argmax(axis=1)
        starts, ends = x[places, odd], x[places, odd + 1]
        sizes.append(np.abs(steps[places, odd]))
    return np.where(sizes[-1] > 0.8 * sizes[-2], sizes[-1], 0).max()


def test_the_search_for_jumps_finds_a_small_one_on_a_steep_curve():
    assert largest_jump(lambda x: np.sin(3 * x) + 0.002 * (x > 1.2345), 0, 7) == pytest.approx(0.002, rel=1e-3)


@pytest.mark.parametrize("c", CORRELATIONS, ids=lambda c: c.name)
def test_the_flux_and_its_slope_are_continuous(compiled, c):
    for surface in distinct_surfaces(c):
        for varied, span, point in LINES:

            def along(x, varied=varied, point=point, surface=surface):
                points = np.tile(np.array(point, float), (len(x), 1))
                points[:, varied] = x
                return evaluate(compiled[c.name], points, np.eye(4)[varied], surface)

            typical = np.abs(along(np.linspace(*span, 30))).mean(axis=1)
            for i in (0, 1):
                jump = largest_jump(lambda x, i=i: along(x)[i], *span)
                assert jump <= 1e-5 * typical[i] + 1e-8, (surface, INPUTS[varied], point)


@pytest.mark.parametrize("c", CORRELATIONS, ids=lambda c: c.name)
def test_the_derivative_equals_finite_differences_at_every_edge_in_calm_air_and_at_no_difference(compiled, c):
    angles = np.radians([0, 180, *np.add.outer(ANGLE_EDGES, [-4, 0, 1.3]).ravel()])
    speeds = [1e-5, 0.05, 0.3, 0.5, 0.5 / 0.68, 1, 2, 4.88, 5, 12]
    conditions = [(speed, SOUTH + 0.5, difference) for speed in speeds for difference in (0, 0.05, -0.1, 7)]
    conditions += [(speed, SOUTH + angle, 7) for speed in (0.3, 4) for angle in angles]
    points = np.array([(speed, direction, AIR + difference, AIR) for speed, direction, difference in conditions])
    rates, step = np.array([1, -0.3, 0.7, -0.4]), 1e-8
    for surface in distinct_surfaces(c):
        (before, _), (_, derivative), (after, _) = (
            evaluate(compiled[c.name], points + k * step * rates, rates, surface) for k in (-1, 0, 1)
        )
        # clear_roof grows as ΔT^1.25, whose difference quotient at 0 is the fourth root of the step.
        slack = 0.02 if c.name == "clear_roof" else 1e-3
        np.testing.assert_allclose(derivative, (after - before) / (2 * step), rtol=1e-4, atol=slack)
        assert np.isfinite(evaluate(compiled[c.name], [(0, SOUTH, AIR, AIR)], rates, surface)).all()


@pytest.mark.parametrize("c", CORRELATIONS, ids=lambda c: c.name)
def test_the_flux_is_the_smooth_h_times_the_difference_but_at_corners(compiled, c):
    random = np.random.default_rng(1)
    speed, direction, difference = random.uniform((1, 0, -20), (15, 360, 30), (1000, 3)).T
    points = np.column_stack([speed, np.radians(direction), AIR + difference, np.full(1000, AIR)])
    for surface in distinct_surfaces(c):
        flux, _ = evaluate(compiled[c.name], points, np.zeros(4), surface)
        h = c(
            wind_speed=speed,
            wind_direction=direction,
            temp_surface=10 + difference,
            temp_air=10,
            smooth=True,
            **surface,
        )
        np.testing.assert_allclose(flux, h * difference, rtol=0.005)
        assert np.isclose(flux, h * difference, rtol=1e-9).mean() > 0.95
