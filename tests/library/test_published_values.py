"""Every entry against the arithmetic of its source, and the papers' own claims."""

import itertools
import math

import numpy as np
import pytest

import chtc
from chtc import get, nusselt

BASE = {"wind_speed": 4.0, "wind_direction": 180, "temp_surface": 28.0, "temp_air": 20.0}
LEE, ROOF, AS_GIVEN = {"wind_direction": 0}, {"tilt": 0}, {"wind_at": "reference"}
VZ = 4 * (5 / 10) ** 0.14  # open terrain at 5 m; VR at 10 m is the station wind itself
HN = 9.482 / 7.238 * 8 ** (1 / 3)
FEET = 1 / 0.3048


def at(theta):
    return {"wind_direction": 180 + theta}


def doe2(forced, hn=HN, rf=1.52):
    return (1 - rf) * hn + rf * math.hypot(hn, forced)


VALUES = [
    ("jurges", {}, 4.0 * VZ + 5.6),
    ("jurges", {"wind_speed": 5, **AS_GIVEN}, 7.1 * 5**0.78),
    ("mcadams", {}, 5.678 * (1.09 + 0.23 * VZ * FEET)),
    ("mcadams", {"roughness": "medium_smooth"}, 5.678 * (0.99 + 0.21 * VZ * FEET)),
    ("mcadams", {"wind_speed": 4.88, **AS_GIVEN}, 5.678 * 0.53 * (4.88 * FEET) ** 0.78),
    ("mcadams", {"wind_speed": 9, "roughness": "smooth", **AS_GIVEN}, 5.678 * 0.50 * (9 * FEET) ** 0.78),
    ("cibs", {}, 14.0),
    ("cibs", {"exposure": "severe", **ROOF}, 42.7),
    ("cibs", {"exposure": "sheltered", **ROOF}, 9.9),
    ("blast", at(100), HN + 2.537 * 1.52 * (0.4 * 4 * (5 / 9.14) ** (1 / 7)) ** 0.5),
    ("blast", {"gamma": 4, "width": 2, **at(101)}, HN + 2.537 * 0.5 * 1.52 * (1.2 * 4 * (5 / 9.14) ** 0.25) ** 0.5),
    *(("tarp", {"terrain": terrain}, HN + 2.537 * 1.52 * (0.4 * 4 * beta * 0.5**alpha) ** 0.5)
      for terrain, alpha, beta in [("water", 0.1, 1.3), ("open", 0.15, 1), ("rural", 0.2, 0.85), ("urban", 0.25, 0.67), ("city", 0.35, 0.47)]),
    *(("nbs_polynomial", {"roughness": roughness}, h) for roughness, h in [
        ("very_rough", 35.156), ("rough", 29.198), ("medium_rough", 27.558), ("medium_smooth", 23.318), ("smooth", 22.62), ("very_smooth", 20.974)]),
    ("nbs_polynomial", {"roughness": "medium_smooth", "wind_speed": 90}, 8.23 + 4.0**2 / (4 * 0.057)),
    ("jayamaha", {}, 10.731),
    ("iso6946", {}, 20.0),
    ("sturrock", {}, 29.7),
    ("sturrock", {"exposure": "severe"}, 35.8),
    ("ashrae_task_group", {}, 18.6),
    ("ashrae_task_group", {"wind_speed": 1}, 18.6 * 0.5**0.605),
    ("ashrae_task_group", {"wind_speed": 10, **LEE}, 18.6 * 0.8**0.605),
    ("nicol", {}, 24.95),
    *(("nicol", {"terrain": terrain, "building_height": 30}, 7.55 + 4.35 * 4 * 27**0.14 * (30 / layer) ** c)
      for terrain, c, layer in [("water", 0.1, 210), ("rural", 0.22, 370), ("urban", 0.22, 370), ("city", 0.33, 460)]),
    ("sharples", at(90), 16.9),
    ("sharples", at(90.001), 10.1),
    ("sharples_local", AS_GIVEN, 11.9),
    ("sharples_local", {"wind_speed": 0.5, **LEE}, 5.1),
    ("loveday_taki", {}, 16.91),
    ("loveday_taki", LEE, 12.018),
    ("loveday_taki_local", at(69), 16.15 * 2.22**0.397),
    ("loveday_taki_local", at(70), 16.15 * 0.7**0.397),
    ("loveday_taki_local", LEE, 16.25 * 0.601**0.503),
    ("loveday_taki_local", {"wind_speed": 0.5}, 0.0),
    ("loveday_mixed", {"wind_speed": 6}, 33.4),
    ("hagishima_tanimoto", ROOF, 17.3),
    ("hagishima_tanimoto", LEE, 10.21 * 0.9 + 4.47),
    ("hagishima_tanimoto_turbulent", {"turbulent_energy": 0.52}, 10.21 * 1.5 + 4.47),
    ("hagishima_tanimoto_turbulent", {**ROOF, **AS_GIVEN}, 22.26),
    ("zhang", AS_GIVEN, 19.0022),
    ("mowitt", {}, math.hypot(1.68, 2.38 * 4**0.89)),
    ("mowitt", LEE, math.hypot(1.68, 2.86 * 4**0.617)),
    *(("doe2", {"roughness": roughness}, doe2(2.38 * 4**0.89, rf=rf)) for roughness, rf in [
        ("very_rough", 2.17), ("rough", 1.67), ("medium_rough", 1.52), ("medium_smooth", 1.13), ("smooth", 1.11), ("very_smooth", 1)]),
    ("doe2", {**ROOF, **LEE}, doe2(2.38 * 4**0.89, hn=9.482 * 2 / 6.238)),
    ("liu_harris", {}, 7.55),
    ("liu_harris", LEE, 6.88),
    ("liu_harris_roof", {}, 2.08 * 2.87 + 2.97),
    ("liu_harris_roof", LEE, 1.57 * 1.96 + 2.64),
    ("liu_harris_local", {}, 6.31 * 1.1 + 3.32),
    ("liu_harris_local", LEE, 5.03 * 0.9 + 3.19),
    ("defraeye", {}, 5.01 * 4**0.85),
    ("defraeye", LEE, 2.27 * 4**0.83),
    ("defraeye_2010", LEE, 5.15 * 4**0.82),
    *(("emmel", at(theta), a * 4**b) for theta, a, b in [(22.5, 5.15, 0.81), (67.5, 3.34, 0.84), (112.5, 4.78, 0.71), (157.5, 4.05, 0.77), (158, 3.54, 0.76)]),
    *(("emmel", {**ROOF, **at(theta)}, a * 4**b) for theta, a, b in [(0, 5.11, 0.78), (45, 4.6, 0.79), (90, 3.67, 0.85), (135, 4.6, 0.79), (180, 5.11, 0.78)]),
    ("emmel_long_wall", {}, 4.84 * 4**0.82),
    *(("blocken", at(theta), a * 4**b) for theta, a, b in [(11.25, 4.6, 0.89), (33.75, 5, 0.8), (56.25, 4.6, 0.84), (90, 4.5, 0.81), (91, 4.78, 0.71)]),
    ("montazeri", LEE, 2.27 * 4**0.83),
    ("nusselt_jurges", {}, 5.8 + 3.94 * VZ),
    ("mitchell", {"building_volume": 8000}, 8.6 * VZ**0.6 / 20**0.4),
    ("constant", {}, 25.0),
    ("constant", {"h_constant": 7}, 7.0),
    ("sturrock_cube", AS_GIVEN, 45.8),
    ("doe2_energyplus", {}, doe2(3.26 * VZ**0.89)),
    ("mowitt_energyplus", LEE, math.hypot(1.68, 3.55 * VZ**0.617)),
    ("tarp_energyplus", at(95), HN + 2.537 * 0.5 * 1.52 * (0.4 * VZ) ** 0.5),
    ("nbs_polynomial_energyplus", {}, 10.79 + 4.192 * VZ),
    ("mcadams_energyplus", {}, 5.8 + 3.8 * VZ),
    ("mcadams_espr", {}, 5.8),
    ("mcadams_espr", {"wind_speed": 0.5}, 3.55),
    ("mcadams_espr", {"wind_speed": 1.5}, 4.3),
    ("mcadams_espr", at(30), 8.8),
    ("mcadams_espr", at(150), 4.3),
    ("mcadams_espr", {"tilt": 44}, 14.8),
    ("mcadams_espr", {"tilt": 180}, 14.8),
    ("mcadams_ies", {}, 5.678 * (0.99 + 0.21 * 4 * FEET)),
    ("mcadams_ida", LEE, 5.678 * (1.09 + 0.23 * 0.5 * FEET)),
    ("cibs_espr", {"wind_speed": 6}, 22.2),
    ("cibs_tas", {}, 22.2),
    ("sturrock_espr", {"terrain": "city"}, 29.7),
    ("nicol_espr", {}, 34.55),
    ("loveday_taki_espr", {"terrain": "city", **LEE}, 12.018),
    ("loveday_taki_local_espr", at(80), 16.15 * 2.22**0.397),
    ("loveday_taki_local_espr", LEE, 16.25 * 0.601**0.503),
    ("hagishima_tanimoto_espr", {"wind_speed": 3}, 24.89),
    ("hagishima_tanimoto_espr", ROOF, 17.3),
    ("iso15099", LEE, 20.0),
    ("iso15099_kimura", {}, 12.3),
    ("iso15099_kimura", {"wind_speed": 1}, 8.5),
    ("iso15099_kimura", {"wind_speed": 10, **LEE}, 10.78),
    ("wufi", at(90), 10.9),
    ("wufi", at(91), 5.82),
    ("wufi", {"tilt": 10, **LEE}, 10.9),
    ("wufi", {"tilt": 11, **LEE}, 5.82),
    ("teb", AS_GIVEN, 28.6),
    ("teb", LEE, 11.8 + 4.2 * 4 * 2 / math.pi * math.exp(-0.25)),
    ("teb_doe2", AS_GIVEN, doe2(2.38 * 4**0.89) / 2 + doe2(2.86 * 4**0.617) / 2),
    ("awbi", {"width": 2, "height": 3}, 1.823 * 8**0.293 / 2.4**0.121),
    ("awbi", ROOF, 2.175 * 8**0.308 / 10**0.076),
    ("awbi", {"tilt": 180}, 0.704 * 8**0.133 / 10**0.601),
    ("awbi", {"tilt": 180, "temp_surface": 12}, 2.175 * 8**0.308 / 10**0.076),
    ("walton", {}, HN),
    ("walton", {"tilt": 180}, 1.810 * 2 / 2.382),
    ("walton", {"tilt": 180, "temp_surface": 12}, 9.482 * 2 / 6.238),
    ("alamdari_hammond", {"height": 2}, ((1.5 * 4**0.25) ** 6 + 2.46**6) ** (1 / 6)),
    ("alamdari_hammond", ROOF, ((1.4 * 0.8**0.25) ** 6 + 3.26**6) ** (1 / 6)),
    ("alamdari_hammond", {"tilt": 180}, 0.6 * 0.08**0.2),
    ("iso6946_inside", {}, 2.5),
    ("iso6946_inside", ROOF, 5.0),
    ("iso6946_inside", {"temp_surface": 12, **ROOF}, 0.7),
    ("iso6946_inside", {"temp_surface": 12, "tilt": 180}, 5.0),
]  # fmt: skip

# These need air properties: tabulated ones at a film temperature of 300 K, so they agree to 1.5 %.
K, NU, PR = 0.0264, 1.575e-5, 0.707
MODEL = {"wind_speed": 3.0, "building_height": 0.1, "temp_surface": 31.85, "temp_air": 21.85, **AS_GIVEN}
RE, GR = 3 * 0.1 / NU, 9.81 / 300 * 10 * 0.1**3 / NU**2
FACES, ANALOGY = [at(0), at(90), at(180), ROOF], (PR / 1.87) ** (1 / 3)


def cube(name, coefficients, factor=1.0, faces=FACES):
    return [
        (name, MODEL | face, a * RE**b * factor * K / 0.1) for face, (a, b) in zip(faces, coefficients, strict=True)
    ]


def clear(natural):
    grashof, reynolds = 9.81 / 300 * 10 * 2.5**3 / NU**2, 0.5 * 5 / NU
    s = math.log(1 + grashof / reynolds**2)
    return s / (1 + s) * K / 2.5 * natural(grashof * PR) + K / 5 * 1.52 * 0.0296 * reynolds**0.8 * PR ** (1 / 3)


def xue(c):
    re, gr = math.log(3 * 0.1 / 1.5e-5), math.log(9.8 * 3.676e-3 * 10 * 0.1**3 / 1.5e-5**2)
    return math.exp(c[0] + c[1] * re + c[2] * gr + c[3] * re**2 + c[4] * re * gr) * 0.0258 / 0.1


WITH_AIR = [
    *cube("chyu_natarajan", [(0.868, 0.538), (0.278, 0.652), (0.196, 0.661), (0.247, 0.657)], ANALOGY),
    *cube("wang_chiou", [(0.961, 0.529), (0.102, 0.663), (0.223, 0.637), (0.305, 0.639)], ANALOGY),
    *cube("nakamura", [(0.71, 0.52), (0.12, 0.70), (0.11, 0.67), (0.071, 0.74)]),
    *cube("nakamura_45", [(0.52, 0.55), (0.11, 0.67), (0.029, 0.84)], faces=[at(45), at(135), ROOF]),
    ("quintela_viegas", MODEL, 0.32 * GR**0.27 * (1 + 1.15 * RE / GR**0.5) * K / 0.1),
    ("clear_roof", MODEL | ROOF | {"wind_speed": 0.5}, clear(lambda ra: 0.15 * ra ** (1 / 3))),
    ("clear_roof", MODEL | ROOF | {"wind_speed": 0.5, "temp_surface": 21.85, "temp_air": 31.85}, clear(lambda ra: 0.27 * ra**0.25)),
    ("xue", MODEL | at(0), xue((6.222, -0.3110, 0.0000734, 0.02304, -0.000007894))),
    ("xue", MODEL | at(45), xue((8.809, -1.037, 0.03020, 0.07366, -0.003685))),
    ("xue", MODEL | at(90), xue((7.463, -0.5098, 0.008807, 0.03375, -0.001067))),
    ("xue", MODEL | ROOF, xue((7.463, -0.5098, 0.008807, 0.03375, -0.001067))),
    ("xue", MODEL | at(120), xue((7.954, -0.7279, 0.02842, 0.04606, -0.003473))),
    ("xue", MODEL | at(150), xue((6.255, -0.3253, 0.02174, 0.02311, -0.002593))),
    ("xue", MODEL | at(180), xue((13.52, -2.102, -0.003229, 0.1308, 0.0004581))),
]  # fmt: skip


@pytest.mark.parametrize(("name", "changes", "expected"), VALUES)
def test_value(name, changes, expected):
    assert get(name)(**BASE | changes) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(("name", "changes", "expected"), WITH_AIR)
def test_value_with_air_properties(name, changes, expected):
    assert get(name)(**BASE | changes) == pytest.approx(expected, rel=0.015)


def test_every_entry_has_a_value():
    assert {row[0] for row in VALUES + WITH_AIR} == set(chtc.names())
    assert len(chtc.names()) == 65


def montazeri(width, height, theta=0):
    return get("montazeri")(wind_speed=1, wind_direction=180 + theta, facade_width=width, building_height=height)


def test_montazeri_reproduces_the_papers_prose():
    assert 1 - montazeri(10, 80, 78.75) / montazeri(10, 80) == pytest.approx(0.42, abs=0.005)
    assert 0.33 < 1 - montazeri(80, 10) / montazeri(10, 10) < 0.35
    for height in (10, 40, 80, 100, 150):
        assert montazeri(10, height) == pytest.approx(5.05 * height**0.085, rel=0.015)


@pytest.mark.parametrize(("theta", "taller", "wider"), [(0, 26, 25), (22.5, 25, 19), (45, 19, 17), (67.5, 16, 16)])
def test_montazeri_follows_the_cfd_trends_of_section_4_2(theta, taller, wider):
    # The percentages are of the CFD data, from which the paper's fit deviates by 4 % on average.
    assert 100 * (montazeri(40, 80, theta) / montazeri(40, 10, theta) - 1) == pytest.approx(taller, abs=4)
    assert 100 * (1 - montazeri(80, 40, theta) / montazeri(10, 40, theta)) == pytest.approx(wider, abs=4)


def test_montazeri_is_clamped_and_flagged():
    assert montazeri(10, 300) == montazeri(10, 150)
    assert montazeri(10, 10, 85) == montazeri(10, 10, 78.75)
    assert not get("montazeri").in_range(wind_speed=1, wind_direction=180, building_height=300)


@pytest.mark.parametrize(
    ("speed", "delta_t", "ln_nu"),
    [(3, 120, 6.261), (3, 80, 6.260), (3, 40, 6.259), (1.5, 120, 5.736), (1.5, 80, 5.735), (1.5, 40, 5.734),
     (4.5, 120, 6.570), (4.5, 80, 6.569), (4.5, 40, 6.568)],
)  # fmt: skip
def test_xue_table_8(speed, delta_t, ln_nu):
    arguments = {
        "wind_speed": speed,
        "temp_surface": 30 + delta_t,
        "temp_air": 30,
        "building_height": 0.3,
        **LEE,
        **AS_GIVEN,
    }
    assert math.log(get("xue")(**arguments) * 0.3 / 0.0258) == pytest.approx(ln_nu, abs=0.05)
    assert get("xue").in_range(**arguments)


@pytest.mark.parametrize(
    ("local", "other", "changes"),
    [("sharples_local", "sharples", {}), ("sharples_local", "sharples", LEE),
     ("hagishima_tanimoto_turbulent", "hagishima_tanimoto", ROOF)],
)  # fmt: skip
def test_two_results_for_one_point_agree_through_the_wind_conversion(local, other, changes):
    arguments = BASE | {"wind_speed": np.linspace(1, 12, 12)} | changes
    np.testing.assert_allclose(get(local)(**arguments), get(other)(**arguments))


def espr(name, speed, theta, tilt):
    """What ESP-r's HTCEXT computes, for a speed above 2 m/s."""
    level, windward = not 45 <= tilt <= 135, theta <= 90
    across = 0.25 if theta < 10 else math.sin(math.radians(theta)) * (1 if windward else 0.25)
    return {
        "mcadams_espr": 2.8 + 3 * speed * (1 if level else across),
        "hagishima_tanimoto_espr": 2.28 * speed + 8.18 if level else 10.21 * 2 / 3 * speed + 4.47,
        "loveday_taki_espr": 2 * speed + 8.91 if windward else 1.77 * speed + 4.93,
        "loveday_taki_local_espr": (
            16.15 * (0.68 * speed - 0.5) ** 0.397 if windward else 16.25 * (0.157 * speed - 0.027) ** 0.503
        ),
    }[name]


@pytest.mark.parametrize(
    "name", ["mcadams_espr", "hagishima_tanimoto_espr", "loveday_taki_espr", "loveday_taki_local_espr"]
)
def test_espr_variants_follow_its_source_on_pitched_roofs_and_soffits(name):
    for tilt, theta in itertools.product([0.1, 30, 44.9, 45, 90, 135, 135.1, 180], [0, 10, 60, 90, 150]):
        h = get(name)(wind_speed=4.0, tilt=tilt, **at(theta))
        assert h == pytest.approx(espr(name, 4, theta, tilt), rel=1e-3)  # the slope of 1.772 is 1.77 there


def test_mirsadeghi_2_1_on_mcadams():
    speed = np.linspace(0, 15, 151)
    rough, smooth = (get("mcadams")(wind_speed=speed, roughness=r, **AS_GIVEN) for r in ("rough", "smooth"))
    assert (round(100 * (rough / smooth).min()), round(100 * (rough / smooth).max())) == (106, 110)
    espr = get("mcadams_espr")(wind_speed=speed, **AS_GIVEN)
    lower = 1 - espr / rough  # "30 to 55 % lower": by its own equations the 30 holds up to 9 m/s only
    assert (lower[speed <= 9].min(), lower.max()) == pytest.approx((0.30, 0.55), abs=0.01)
    head_on = get("mcadams_espr")(wind_speed=speed, wind_direction=180)
    assert (1 - head_on / rough).max() == pytest.approx(0.78, abs=0.015)
    ratio = (get("mcadams_ies")(wind_speed=speed) / head_on)[speed >= 2]
    assert (round(ratio.min()), round(ratio.max())) == (3, 4)


def test_mirsadeghi_2_2_on_tas_and_espr():
    low, high = (get("cibs_tas")(wind_speed=u) / get("cibs_espr")(wind_speed=u) - 1 for u in (3, 15))
    assert (low, high) == pytest.approx((0.30, 0.45), abs=0.015)


def test_mirsadeghi_2_3_on_blast():
    def forced(**changes):
        return get("blast")(**BASE | {"temp_surface": 20} | changes)

    assert forced(roughness="very_rough") / forced(roughness="very_smooth") == pytest.approx(2.17)
    # The paper says that doubling the area of a square takes off 30 %. By its Eq. 14 that is doubling the side.
    assert 1 - forced(width=20, height=20) / forced() == pytest.approx(0.30, abs=0.01)


def test_cfd_correlations_agree_within_the_10_percent_that_defraeye_finds():
    speed = np.linspace(1, 15, 15)
    values = np.array(
        [
            get(name)(wind_speed=speed, wind_direction=180)
            for name in ("emmel", "emmel_long_wall", "blocken", "defraeye_2010")
        ]
    )
    assert np.abs(values / values.mean(axis=0) - 1).max() < 0.1


@pytest.mark.parametrize(
    ("face", "a", "b"), [("wall", 0.289, 0.293), ("floor", 0.269, 0.308), ("ceiling", 1.78, 0.133)]
)
def test_awbis_nusselt_forms(face, a, b):
    assert nusselt.awbi(1e10, face) == pytest.approx(a * 10 ** (10 * b))
