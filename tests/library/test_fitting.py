import dataclasses
import itertools
import json

import numpy as np
import pytest
from sklearn.svm import SVR

import chtc
from chtc import InputError
from chtc.export import _build, write_library
from chtc.fitting import fit
from support import assert_fmu_equals_python, simulate_modelica

SPEEDS = np.array([0.5, 1, 2.5, 5, 7.5])
XUE_LEE = (13.52, -2.102, -0.003229, 0.1308, 0.0004581)


def defraeye_data():
    return {
        "wind_speed": np.tile(SPEEDS, 2),
        "h": np.r_[5.01 * SPEEDS**0.85, 2.27 * SPEEDS**0.83],
        "face": ["WW"] * 5 + ["Leeward"] * 5,
    }


def montazeri_data(count, seed, noise=0.0):
    random = np.random.default_rng(seed)
    speed, width, height, theta = (random.uniform(*span, count) for span in ((1, 4), (10, 80), (10, 80), (0, 78.75)))
    h = chtc.get("montazeri")(wind_speed=speed, wind_direction=180 + theta, facade_width=width, building_height=height)
    return {
        "wind_speed": speed,
        "facade_width": width,
        "building_height": height,
        "incidence": theta,
        "h": h * random.normal(1, noise, count),
    }


def xue_data():
    speed, delta_t = np.array(list(itertools.product([0.2, 0.4, 0.6, 0.8, 1, 1.2], [1, 2, 3]))).T
    re, gr = np.log(speed * 0.2 / 1.5e-5), np.log(9.8 * 3.676e-3 * delta_t * 0.2**3 / 1.5e-5**2)
    h = np.exp(np.dot(XUE_LEE, [re**0, re, gr, re**2, re * gr])) * 0.0258 / 0.2
    return {
        "wind_speed": speed,
        "q_conv": h * delta_t,
        "temp_surface": 20 + delta_t,
        "temp_air": 0 * speed + 20,
        "building_height": 0 * speed + 0.2,
    }


def awbi_data():
    delta_t, size = np.array(list(itertools.product([5, 15, 35], [1.0, 2.7]))).T
    h = np.r_[1.823 * delta_t**0.293 / size**0.121, 2.175 * delta_t**0.308 / size**0.076]
    return {
        "h": h,
        "temp_surface": np.tile(20 + delta_t, 2),
        "temp_air": [20] * 12,
        "diameter": np.tile(size, 2),
        "face": ["wall"] * 6 + ["floor"] * 6,
    }


def evaluated(correlation, data):
    given = {name: data[name] for name in ("wind_speed", "facade_width", "building_height")}
    return correlation(**given, wind_direction=180 + data["incidence"])


def test_power_recovers_defraeye_and_knows_its_range():
    result = fit(defraeye_data(), "power")
    assert [(m["a"], m["b"]) for m in result.data["faces"].values()] == [
        pytest.approx((5.01, 0.85)),
        pytest.approx((2.27, 0.83)),
    ]
    assert result.warnings == []
    c = result.correlation()
    assert c(wind_speed=3, wind_direction=0) == pytest.approx(2.27 * 3**0.83)
    assert c.in_range(wind_speed=[0.4, 3, 8, 3], wind_direction=0, tilt=[90, 90, 90, 0]).tolist() == [
        False,
        True,
        False,
        False,
    ]


@pytest.mark.parametrize(
    ("form", "offset", "forced_only"), [("power", 0, True), ("linear", -1, True), ("linear", 1, False)]
)
def test_a_fit_that_vanishes_in_calm_air_takes_add_natural(form, offset, forced_only):
    c = fit({"wind_speed": SPEEDS, "h": 4 * SPEEDS + offset}, form).correlation()
    h = c(wind_speed=0, wind_direction=180, temp_surface=28, temp_air=20, add_natural=True)
    assert c.forced_only is forced_only
    assert h == pytest.approx(1.31 * 2 if forced_only else offset, rel=1e-3)


def test_a_low_reynolds_point_spoils_the_extrapolation_as_in_table_5():
    # Table 5 gives the CFD values through their distance from case A: 16, 3 and 2 % at 0.05, 0.15 and 0.5 m/s.
    speed = np.array([0.05, 0.15, 0.5])
    result = fit({"wind_speed": speed, "h": 5.01 * speed**0.85 / [0.84, 0.97, 1.02]}, "power")
    assert result.data["faces"]["all"]["b"] == pytest.approx(0.77, abs=0.01)  # case B
    assert 1 - result.correlation()(wind_speed=7.5) / (5.01 * 7.5**0.85) == pytest.approx(0.25, abs=0.03)
    assert "lowest Reynolds number is 3.3e+04" in result.warnings[0]


def test_saving_never_replaces_the_file_of_the_data(tmp_path):
    data, link = tmp_path / "data.csv", tmp_path / "fit.json"
    data.write_text("measured")
    link.symlink_to(data)
    with pytest.raises(InputError, match=r"data\.csv"):
        dataclasses.replace(fit(defraeye_data(), "power"), _inputs=(data,)).save(link)
    assert data.read_text() == "measured"


def test_two_close_speeds_fit_with_warnings():
    result = fit({"wind_speed": [1, 1.5], "h": [5, 7]}, "power")
    assert "factor of 1.5" in result.warnings[0]
    assert result.errors["cross_validated"] is None


def test_errors_are_in_h_and_cross_validation_leaves_rows_out():
    result = fit({"wind_speed": [0, 1, 2], "h": [4, 8, 6]}, "linear")  # the line 5 + U; left out: 10, 5 and 12
    assert result.errors["in_sample"]["rms"] == pytest.approx(np.sqrt(2))
    assert result.cross_validated == pytest.approx([10, 5, 12])


def test_polynomial_recovers_montazeri_from_noisy_samples():
    result, unseen = fit(montazeri_data(4000, 1, noise=0.01), "polynomial"), montazeri_data(1000, 2)
    model = result.data["faces"]["all"]
    assert len(model["coefficients"]) == 40
    assert model["n"] == pytest.approx(0.84, abs=0.003)
    assert np.abs(evaluated(result.correlation(), unseen) / unseen["h"] - 1).max() < 0.01
    assert result.errors["cross_validated"]["mean_percent"] == pytest.approx(0.8, abs=0.05)


def test_polynomial_lowers_its_order_and_takes_a_given_exponent():
    result = fit(montazeri_data(30, 3), "polynomial", exponent=0.84)
    assert (result.data["faces"]["all"]["order"], result.data["faces"]["all"]["n"]) == (2, 0.84)
    assert "order 2" in result.warnings[0]


def test_rsm_recovers_xue():
    assert fit(xue_data(), "rsm").data["faces"]["all"]["coefficients"] == pytest.approx(XUE_LEE, rel=5e-4)


def test_natural_recovers_awbi():
    result = fit(awbi_data(), "natural")
    wall = result.data["faces"]["wall"]
    assert (wall["c"], wall["n"], wall["m"]) == pytest.approx((1.823, 0.293, 0.121))
    c = result.correlation()
    assert c.kind == "interior"
    assert c(temp_surface=10, temp_air=20, tilt=180, width=2, height=2) == pytest.approx(2.175 * 10**0.308 / 2**0.076)


@pytest.fixture(scope="module")
def svr():
    return fit(montazeri_data(80, 4), "svr")


def test_svr_equals_scikit_learn_in_python_and_modelica(svr, tmp_path):
    data, model, unseen = montazeri_data(80, 4), svr.data["faces"]["all"], montazeri_data(50, 5)
    low, high = (np.array([extreme(data[name]) for name in model["variables"]]) for extreme in (np.min, np.max))

    def scaled(columns):
        return np.clip(
            2 * (np.column_stack([columns[name] for name in model["variables"]]) - low) / (high - low) - 1, -1, 1
        )

    target = np.log(data["h"])
    machine = SVR(C=model["C"], gamma=model["gamma"], epsilon=model["epsilon"], tol=1e-3)
    machine.fit(np.column_stack(chtc.fitting._forms.scaled(model, data)), (target - target.mean()) / target.std())
    expected = np.exp(machine.predict(scaled(unseen)) * target.std() + target.mean())
    c = chtc.get(svr.save(tmp_path / "mine.json"))
    np.testing.assert_allclose(evaluated(c, unseen), expected, rtol=1e-9)
    assert np.median(np.abs(expected / unseen["h"] - 1)) < 0.03
    first = {name: float(values[0]) for name, values in unseen.items()}
    call = (
        f"CHTC.Functions.fitted_mine({first['wind_speed']} + time, {np.radians(180 + first['incidence']).item()}, 300, 290, "
        f"facade_width={first['facade_width']}, building_height={first['building_height']})"
    )
    result = simulate_modelica(f"Real h = {call};", 1, 1, library=write_library(tmp_path, [c]))
    assert result["h"][0] == pytest.approx(expected[0], rel=1e-9)


def test_a_correlation_given_twice_enters_the_library_once_and_a_namesake_is_refused(tmp_path):
    power, linear = (fit(defraeye_data(), form).correlation("mine") for form in ("power", "linear"))
    library = write_library(tmp_path, [power, power])
    assert (library / "Types" / "Exterior.mo").read_text().count("fitted_mine") == 1
    with pytest.raises(InputError, match="both named 'mine'"):
        write_library(tmp_path, [power, linear])


@pytest.mark.parametrize("form", ["power", "polynomial", "rsm", "natural", "svr"])
def test_every_form_exports_to_both_kinds_of_fmu(form, svr):
    data = {"power": defraeye_data(), "polynomial": montazeri_data(200, 6), "rsm": xue_data(), "natural": awbi_data()}
    c = (svr if form == "svr" else fit(data[form], form)).correlation(form)
    for built in (_build.python_fmu(c), _build.native_fmu(_build.correlation_model(c))):
        assert_fmu_equals_python(built, c, seed=10, sets=3)


@pytest.mark.parametrize(
    ("data", "form", "message"),
    [
        ({"wind_speed": [1], "h": [5]}, "power", "too few rows: there are 1"),
        ({"wind_speed": [], "h": []}, "power", "too few rows"),
        ({"wind_speed": [2, 2, 2], "h": [5, 6, 7]}, "power", "wind_speed is constant"),
        ({"wind_speed": [1, 2], "h": [5, 0]}, "power", "row 2: h must be positive"),
        ({"wind_speed": [0, 2], "h": [5, 6]}, "power", "row 1: .* wind_speed of 0"),
        ({"wind_speed": [1, 2], "h": [6, 5]}, "power", "h rises with wind_speed"),
        (
            {"wind_speed": [1, 2], "q_conv": [5, 6], "temp_surface": [20, 21], "temp_air": [20, 20]},
            "power",
            "row 1: ΔT = 0",
        ),
        ({"wind_speed": [1, 2], "h": [5, 6], "temp_air": [293, 293]}, "power", "looks like kelvin"),
        ({"wind_speed": [1, np.nan], "h": [5, 6]}, "linear", "row 2: wind_speed is missing"),
        ({"wind_speed": [1, 2]}, "power", "needs the column h, or else q_conv"),
        ({"wind_speed": [1, 2], "h": [5, 6]}, "rsm", "needs the column temp_surface and temp_air"),
        ({"wind_speed": [1, 2], "h": [5, 6]}, "svr", "too few rows"),
        ({"wind_speed": [1, 2], "h": [5, 6]}, "cubic", "unknown form 'cubic'"),
        (montazeri_data(90, 1) | {"facade_width": np.full(90, 10)}, "polynomial", "facade_width is constant"),
    ],
)
def test_bad_data_is_refused_with_its_cause(data, form, message):
    with pytest.raises(InputError, match=message):
        fit(data, form)


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda text: text[:-30], "not valid JSON"),
        (lambda text: "[]", "not a correlation written by"),
        (lambda text: text.replace('"format_version": 1', '"format_version": 2'), "upgrade chtc"),
        (lambda text: text.replace('"a":', '"x":'), "faces.windward.a is missing"),
        (lambda text: text.replace('"b": 0.8', '"b": "__import__(1)", "x": 0.8'), "faces.windward.b"),
        (lambda text: text.replace('"b": 0.8', '"b": NaN, "x": 0.8'), "faces.windward.b"),
        (lambda text: text.replace('"power"', '["power"]'), "form is missing or"),
    ],
)
def test_a_damaged_file_is_refused(tmp_path, damage, message):
    path = fit(defraeye_data(), "power").save(tmp_path / "mine.json")
    path.write_text(damage(path.read_text()))
    with pytest.raises(InputError, match=f"mine.json.*{message}"):
        chtc.get(path)


def test_no_value_in_a_file_can_cause_anything_but_a_refusal(svr):
    from chtc.fitting._file import from_data

    refused = 0
    for data in (
        svr.data,
        fit(montazeri_data(30, 3), "polynomial").data,
        fit(xue_data(), "rsm").data,
        fit(awbi_data(), "natural").data,
    ):
        face = next(iter(data["faces"]))
        for key, junk in itertools.product(data["faces"][face], (None, "x", [], {}, [[1]], -1, True)):
            damaged = json.loads(json.dumps(data))
            damaged["faces"][face][key] = junk
            try:
                assert from_data(damaged, "x")(wind_speed=2, wind_direction=200, temp_surface=22, temp_air=20) >= 0
            except InputError:
                refused += 1
    assert refused > 100
