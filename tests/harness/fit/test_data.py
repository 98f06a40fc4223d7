"""Which column is taken for what. In every file h = 5 U^0.8."""

from pathlib import Path

import pytest

import chtc_harness
from chtc import InputError


def data(header, row):
    """In ``row``, {u} is the speed, {h} the coefficient, {q} the flux at 10 K and {H} a height."""
    rows = (row.format(u=u, h=5 * u**0.8, q=50 * u**0.8, H=10 + 10 * (u > 2)) for u in (1, 2, 4, 8))
    Path("data.dat").write_text("\n".join([header, *rows]) + "\n", encoding="utf-8")
    return "data.dat"


@pytest.mark.parametrize(
    ("header", "row", "columns"),
    [
        ("# run U h yPlus", "7 {u} {h} 39", None),
        ("#\tU\th\tyPlus", "{u}\t{h}\t39", None),
        ("# U h", "7 {u} {h}", None),
        ("% U (m/s) h (W/(m^2*K)) yPlus", "{u} {h} 39", None),
        ("U [m/s],H,alpha [W/m2K]", "{u},{H},{h}", None),
        ("U,H [m],htc", "{u},{H},{h}", None),
        ("U,H,h", "{u},{H},{h}", None),
        ("U,H", "{u},{h}", None),
        ("U,H,q,Ts,Ta", "{u},{H},{q},30,20", None),
        ("# Flux\n# U \tTs [K] \tTa [K] \tQ [W] \tq [W/m^2]", "{u}\t303.15\t293.15\t5000\t{q}", None),
        (
            "[Name]\nwall\n\n[Data]\nVelocity [ m s^-1 ], Wall Heat Transfer Coefficient [ W m^-2 K^-1 ]",
            "{u}, {h}",
            None,
        ),
        ("", "{h} {u}", {"wind_speed": 2, "h": 1}),
        ("a,b", "{u},{q}", {"wind_speed": "a", "h": {"column": "b", "unit": "W/m2K", "scale": 0.1}}),
    ],
)
def test_the_right_columns_are_fitted(header, row, columns, here):
    face = chtc_harness.fit(data(header, row), "power", columns=columns).data["faces"]["all"]
    assert (face["a"], face["b"]) == pytest.approx((5, 0.8))


@pytest.mark.parametrize(
    ("header", "row", "message"),
    [
        ("U,H,alpha", "{u},{H},{h}", "'H' has no unit .* may be a height"),
        ("U,H", "{u},{H}", "may be a height"),
        ("U,h,alpha [W/m2K]", "{u},{H},{h}", "both 'h' and 'alpha"),
        ("U,h [m]", "{u},{H}", "no column holds h.*unknown unit 'm'"),
        ("Wind speed h", "{u} {h}", "both 'Wind' and 'speed'"),
        ("run name U h", "7 {u} {h}", "3 cells but the header 4"),
        ("U,h", "{u},9999", "line 2: h is missing"),
    ],
)
def test_a_doubtful_column_is_refused(header, row, message, here):
    with pytest.raises(InputError, match=message):
        chtc_harness.fit(data(header, row), "power")


def test_the_command_shows_what_it_took_and_what_had_no_effect(cli, here):
    file = data("speed (km/h),<b>,y,Ts,Ta", "{u},{q},1,30,20")
    status, output, _ = cli("fit", file, "--form", "power", "--column", "h=<b> [0.1 W/m2K]", "--out", "f.json")
    output = " ".join(output.split())
    assert status == 0
    assert "wind_speed from 'speed (km/h)' in km/h, h from '<b>' in 0.1 W/(m2.K)" in output
    assert "not used: 'y' Note: temp_surface, temp_air: no effect on this power fit" in output
    assert "&lt;b&gt;" in Path("f.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["f.json", "f.html"])
def test_neither_output_replaces_the_data(name, cli, here):
    before = Path(data("U,h", "{u},{h}")).rename(name).read_text()
    status, _, errors = cli("fit", name, "--form", "power", "--out", "f.json")
    assert (status, "would replace the input" in errors, Path(name).read_text()) == (2, True, before)
