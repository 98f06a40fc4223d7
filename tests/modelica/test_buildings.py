"""Agreement with the Buildings library, whose results stand here as numbers.

They are Buildings 7.0.2's, simulated by JModelica.org, for 48 m² in air at 10 °C and a wind of 3 m/s.
"""

import re

import numpy as np
import pytest

from support import ROOT, simulate_modelica

COMPANION = ROOT / "modelica" / "CHTC_Buildings"
UP, WALL, DOWN = np.pi, np.pi / 2, 0.0
# til, ΔT, azi, wind direction, roughness → h of Convection.Exterior, h of Convection.Interior
BUILDINGS = {
    (UP, 20, 0, 180, "Medium"): (9.1735, 4.0984),
    (UP, -20, 0, 180, "Medium"): (7.1378, 2.0628),
    (DOWN, 20, 0, 180, "Medium"): (7.1378, 2.0628),
    (DOWN, -20, 0, 180, "Medium"): (9.1735, 4.0984),
    (WALL, -20, 0, 180, "Medium"): (8.6035, 3.5284),
    (WALL, 20, 90, 270, "Medium"): (8.6035, 3.5284),
    (WALL, 20, 90, 90, "Medium"): (6.0659, 3.5284),
    (WALL, 20, 0, 180, "VeryRough"): (10.7738, 3.5284),
    (WALL, 20, 0, 180, "Rough"): (9.1043, 3.5284),
    (WALL, 20, 0, 180, "MediumSmooth"): (7.3013, 3.5284),
    (WALL, 20, 0, 180, "Smooth"): (7.2345, 3.5284),
    (WALL, 20, 0, 180, "VerySmooth"): (6.8673, 3.5284),
}
ROUNDING = 0.03
"""In W/m²K. Buildings rounds Walton's 1.31 and 1.52 to 1.3 and 1.51."""

# The names that the companion takes from the two libraries, with nothing behind them.
STAND_INS = {
    "Modelica": """package Modelica
      package Thermal package HeatTransfer package Interfaces
        connector HeatPort_a = CHTC.Interfaces.HeatPort; connector HeatPort_b = CHTC.Interfaces.HeatPort;
      end Interfaces; end HeatTransfer; end Thermal;
      package Blocks package Interfaces connector RealInput = input Real; end Interfaces; end Blocks;
    end Modelica;""",
    "Buildings": """package Buildings
      package HeatTransfer package Types
        type ExteriorConvection = enumeration(Fixed, TemperatureWind);
        type InteriorConvection = enumeration(Fixed, Temperature);
        type SurfaceRoughness = enumeration(VeryRough, Rough, Medium, MediumSmooth, Smooth, VerySmooth);
      end Types; end HeatTransfer;
      package BoundaryConditions package WeatherData
        expandable connector Bus Real TDryBul, TBlaSky, winSpe, winDir, HDirNor, HDifHor, HGloHor, solDec, solHouAng, lat;
        end Bus;
      end WeatherData; end BoundaryConditions;
    end Buildings;""",
}
TYPES = "Buildings.HeatTransfer.Types"
IMPORTS = f"import CHTC.Units; import Modelica.Blocks; import {TYPES};"
"""rumoca loads only the libraries that a model's own text names."""


@pytest.fixture(scope="module")
def roots(tmp_path_factory):
    folder = tmp_path_factory.mktemp("stand-ins")
    for name, text in STAND_INS.items():
        (folder / name).mkdir()
        (folder / name / "package.mo").write_text(text)
    return [COMPANION, *folder.iterdir()]


def coefficients(films, differences, area, roots=()):
    """The heat flow through each film, for each m² and K."""
    declarations, equations = [IMPORTS if roots else "", "CHTC.Sources.PrescribedTemperature air(T=283.15);"], []
    for i, (film, difference) in enumerate(zip(films, differences, strict=True)):
        declarations.append(film.replace(" con(", f" con{i}("))
        declarations.append(f"CHTC.Sources.PrescribedTemperature face{i}(T={283.15 + difference});")
        equations.append(f"connect(face{i}.port, con{i}.solid); connect(con{i}.fluid, air.port);")
    result = simulate_modelica("\n".join([*declarations, "equation", *equations]), 1, 1, roots=roots)
    return [result[f"con{i}.solid.Q_flow"][-1] / area / difference for i, difference in enumerate(differences)]


def test_the_documented_swap_matches_on_roofs_soffits_and_walls():
    pages = [ROOT / "docs/modelica.md", ROOT / "modelica/CHTC/UsersGuide/ReplacingBuildings.mo"]
    pattern = re.compile(r"CHTC.Components.ExteriorConvection con\(\n.*?\);", re.DOTALL)
    (recipe,) = {pattern.search(page.read_text("utf-8"))[0] for page in pages}
    cases = {case: h for case, (h, _) in BUILDINGS.items() if case[-1] == "Medium"}
    films = []
    for til, _, azi, direction, _ in cases:
        film = recipe.replace("con(", f"con(wind_speed=3, wind_direction={np.radians(direction)},")
        for name, value in {"A": 48, "azi": np.radians(azi), "til": til}.items():
            film = re.sub(rf"\b{name}\b", str(value), film)
        films.append(film)
    assert coefficients(films, [case[1] for case in cases], 48) == pytest.approx(list(cases.values()), abs=ROUNDING)


def test_the_exterior_drop_in_matches_for_each_face_and_roughness(roots):
    films = [
        f"CHTC_Buildings.Exterior con(A=48, til={til}, azi={np.radians(azi)}, v=3, dir={np.radians(direction)}, "
        f"roughness={TYPES}.SurfaceRoughness.{roughness});"
        for til, _, azi, direction, roughness in BUILDINGS
    ]
    found = coefficients(films, [case[1] for case in BUILDINGS], 48, roots)
    assert found == pytest.approx([h for h, _ in BUILDINGS.values()], abs=ROUNDING)


def test_the_interior_drop_in_matches_on_floors_ceilings_and_walls(roots):
    cases = {case[:2]: h for case, (_, h) in BUILDINGS.items()}
    films = [
        f"CHTC_Buildings.Interior con(A=48, til={til}, conMod={TYPES}.InteriorConvection.Temperature);"
        for til, _ in cases
    ]
    found = coefficients(films, [difference for _, difference in cases], 48, roots)
    assert found == pytest.approx(list(cases.values()), abs=ROUNDING)


def test_the_drop_ins_keep_a_fixed_coefficient_and_give_other_correlations_the_station_wind(roots):
    outside = f"CHTC_Buildings.Exterior con(A=4, til={WALL}, azi=0, v=3, dir={np.pi}, "
    films = [
        f"{outside}conMod={TYPES}.ExteriorConvection.Fixed, hFixed=11);",
        f"{outside}correlation=CHTC.Types.Exterior.loveday_taki, building_height=30);",
        f"CHTC_Buildings.Interior con(A=4, til={WALL});",
        f"CHTC_Buildings.Interior con(A=4, til={WALL}, conMod={TYPES}.InteriorConvection.Temperature, "
        "correlation=CHTC.Types.Interior.awbi);",
    ]
    expected = [11, 2.0 * 3 * (30 / 10) ** 0.14 + 8.91, 3, 1.823 * 5**0.293 / 2**0.121]
    assert coefficients(films, [5] * 4, 4, roots) == pytest.approx(expected)


def test_an_outside_face_takes_a_roofs_til_as_the_room_does_and_adds_sun_and_sky(roots):
    weather = {"TDryBul": 283.15, "TBlaSky": 263.15, "winSpe": 3, "winDir": np.pi, "HDirNor": 600, "HDifHor": 100}
    weather |= {"HGloHor": 400, "solDec": 0, "solHouAng": 0, "lat": np.pi / 3}
    body = f"""{IMPORTS}
    block Fixed parameter Real k; CHTC.Interfaces.RealOutput y; equation y = k; end Fixed;
    Fixed {", ".join(f"{name}(k={value})" for name, value in weather.items())};
    Buildings.BoundaryConditions.WeatherData.Bus bus;
    CHTC_Buildings.OutsideFace roof(A=48, til=0, azi=0, absSol=0.5, absIR=0.8);
    CHTC.Sources.PrescribedTemperature face(T=303.15);
    equation connect(face.port, roof.port); connect(bus, roof.weaBus);
    {" ".join(f"connect({name}.y, bus.{name});" for name in weather)}"""
    convection = BUILDINGS[UP, 20, 0, 180, "Medium"][0] * 20
    expected = convection + 0.8 * 5.670374419e-8 * (303.15**4 - 263.15**4) - 0.5 * 400
    flux = simulate_modelica(body, 1, 1, roots=roots)["roof.port.Q_flow"][-1] / 48
    assert flux == pytest.approx(expected, abs=20 * ROUNDING)


def test_every_option_in_the_dialog_reaches_the_film():
    for kind, model in (("Exterior", "BaseClasses/Outdoors.mo"), ("Interior", "Interior.mo")):
        options = (COMPANION.with_name("CHTC") / f"Blocks/BaseClasses/{kind}Options.mo").read_text()
        names = set(re.findall(r"^  parameter \S+ (\w+)", options, re.MULTILINE)) - {"correlation"}
        assert names and names <= set(re.findall(r"\b(\w+)=\1\b", (COMPANION / model).read_text()))


def test_the_sun_on_a_tilted_face_is_pvlibs(roots):
    from pvlib import irradiance, solarposition

    body = """CHTC_Buildings.BaseClasses.Irradiance sun(tilt=1.1, azi=0.9, rho=0.3,
      HDirNor=800, HDifHor=100, HGloHor=500, lat=0.7, solDec=0.35, solHouAng=time - 1.7);"""
    result = simulate_modelica(IMPORTS + body, 3.2, 0.4, roots=roots)
    hour_angle = np.array(result.time) - 1.7
    zenith = solarposition.solar_zenith_analytical(0.7, hour_angle, 0.35)
    azimuth = solarposition.solar_azimuth_analytical(0.7, hour_angle, 0.35, zenith)
    angles = map(np.degrees, (1.1, np.pi + 0.9, zenith, azimuth))
    expected = irradiance.get_total_irradiance(*angles, dni=800, ghi=500, dhi=100, albedo=0.3)["poa_global"]
    assert np.ptp(expected) > 700
    np.testing.assert_allclose(result["sun.H"], expected, rtol=1e-6)
