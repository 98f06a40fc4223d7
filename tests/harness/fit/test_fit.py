import chtc_harness
from support import write_case, write_epw


def test_a_fitted_file_works_wherever_a_name_does(cli, here):
    rows = [
        f"{u};{h:.6f};{face}".replace(".", ",")
        for face, a in (("Windward", 5), ("leeward", 2))
        for u in (1, 2, 4)
        for h in [a * u**0.8]
    ]
    (here / 'my "data" *.csv').write_text(
        "CFD results\nU [m/s];CHTC (W/m²K);Face\n" + "\n".join(rows), encoding="cp1252"
    )
    name = "1 mine*.json"
    status, output, _ = cli("fit", 'my "data" *.csv', "--form", "power", "--out", name)
    assert status == 0
    assert "cross-validated" in output
    assert "Parity plot" in (here / "1 mine*.html").read_text(encoding="utf-8")
    assert cli("eval", name, "--wind-speed", 1, "--wind-direction", 0)[1] == "h = 2 W/m²K\n"
    assert "a = 5, b = 0.8" in cli("show", name)[1]
    for flags in ([], ["--native"]):
        assert cli("build", name, *flags)[0] == 0
        assert cli("check", "fmus/x1_mine.fmu", "--against", name)[0] == 0
    assert cli("modelica", name, "--out", "library")[0] == 0
    assert (here / "library/CHTC/Blocks/Fitted_x1_mine.mo").exists()
    (here / "cases").mkdir()
    case = write_case(here / "cases", weather=write_epw(here), top=f'correlation = "../{name}"')
    for engine in ("cosim", "native"):
        assert chtc_harness.run(case, engine=engine).surfaces["south"]["h"].max() < 5 * 8**0.8
    assert cli("compare", case, "--correlations", f"{name},doe2_energyplus")[0] == 0
    assert "x1_mine,south" in (here / "comparison/comparison.csv").read_text()


def test_fit_names_the_line_of_a_bad_row(cli, here):
    (here / "data.csv").write_text("wind_speed,h\n\n1,5\n2,-1\n")
    assert cli("fit", "data.csv", "--form", "power", "--out", "a.json")[::2] == (
        2,
        "chtc: error: data.csv, line 4: h must be positive, but is -1\n",
    )
