import csv
import html.parser
import json
import os
import re
import signal
import subprocess
import time

import numpy as np
import pandas as pd
import pytest

import chtc_harness
from chtc_harness._run import page as report
from support import (
    CUBE,
    case_text,
    chromium_page,
    chtc_process,
    linux_only,
    write_case,
    write_epw,
)

COLUMNS = ["temp_surface", "h", "q_conv", "q_longwave", "q_solar", "q_inside", "in_range"]


@pytest.fixture
def case(here):
    return write_case(here, weather=write_epw(here))


def test_the_main_job(cli, here):
    status, output, _ = cli("run")
    assert status == 0
    assert "report.html" in output
    table, summary = pd.read_csv("results/surfaces.csv"), json.loads((here / "results/summary.json").read_text())
    assert list(table) == ["time", *(f"{name}.{column}" for name in CUBE for column in COLUMNS)]
    np.testing.assert_array_equal(table["time"], 600 * np.arange(1, 52_561))
    assert (summary["format_version"], summary["inputs"]["engine"], summary["versions"]["rumoca"]) == (
        1,
        "cosim",
        "0.10.2",
    )
    for name, figures in summary["surfaces"].items():
        # Independently of the FMU's own integrals: from the CSV, the fluxes of a year cancel.
        solar, conv, longwave, inside = (
            table[f"{name}.{key}"] for key in ("q_solar", "q_conv", "q_longwave", "q_inside")
        )
        assert abs((solar - conv - longwave - inside).sum()) < 1e-3 * solar.sum()
        assert figures["heat_loss_kwh_m2"] == pytest.approx(-inside[inside < 0].sum() / 6000, rel=1e-5)
        assert figures["temp_surface_max"] == pytest.approx(table[f"{name}.temp_surface"].max(), abs=1e-4)
        assert figures["share_out_of_range"] == pytest.approx(1 - table[f"{name}.in_range"].mean())
    page = chromium_page(
        here / "results/report.html",
        """{
        plots: [...document.querySelectorAll('svg')].map(s => s.getBoundingClientRect().height),
        fetched: performance.getEntriesByType('resource').length, overflow: document.documentElement.scrollWidth > innerWidth}""",
    )
    assert len(page["plots"]) == 5
    assert min(page["plots"]) > 150
    assert (page["fetched"], page["overflow"]) == (0, False)


def snapshot(folder):
    return {path.name: path.read_bytes() if path.is_file() else None for path in folder.iterdir()}


@pytest.mark.parametrize(("failure", "status"), [(OSError("disk full"), 2), (KeyboardInterrupt(), 130)])
def test_a_failure_while_writing_leaves_earlier_results_whole(failure, status, case, cli, here, monkeypatch):
    def fail(*_):
        raise failure

    assert cli("run", case, "--engine", "native")[0] == 0
    (here / "results/notes.txt").write_text("mine")
    before = snapshot(here / "results")
    with monkeypatch.context() as patch:
        patch.setattr(report, "page", fail)
        assert cli("run", case, "--engine", "native", "--correlation", "nbs_polynomial")[0] == status
    assert snapshot(here / "results") == before
    assert cli("run", case, "--engine", "native", "--correlation", "nbs_polynomial")[0] == 0
    assert snapshot(here / "results")["notes.txt"] == b"mine"


@linux_only
def test_a_terminal_shows_progress_and_ctrl_c_stops_cleanly(here):
    import fcntl
    import pty
    import struct
    import termios

    reader, writer = pty.openpty()
    fcntl.ioctl(writer, termios.TIOCSWINSZ, struct.pack("4H", 24, 100, 0, 0))
    process = chtc_process(
        "run",
        write_case(here, top="step = 20"),
        stderr=writer,
        stdout=subprocess.DEVNULL,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a shell's background jobs ignore it
    )
    os.close(writer)
    seen = b""
    while not re.search(rb"[1-9]\d?%\|", seen):
        seen += os.read(reader, 1000)
    os.killpg(process.pid, signal.SIGINT)
    assert process.wait(30) == 130
    time.sleep(0.2)
    seen += os.read(reader, 100_000)
    assert b"interrupted" in seen
    assert b"Traceback" not in seen
    assert not (here / "results").exists()


def test_users_names_stay_text(here):
    name = '=cmd|"<script>alert(1)</script>", $\\x$ */ ../ü'
    (here / "case.toml").write_text(
        case_text(weather=write_epw(here)).replace('"south"', json.dumps(name)), encoding="utf-8"
    )
    chtc_harness.run("case.toml", engine="native", out="out")
    chtc_harness.compare("case.toml", correlations=["doe2_energyplus"], jobs=1, out="compared")
    with (
        open("out/surfaces.csv", encoding="utf-8") as series,
        open("compared/comparison.csv", encoding="utf-8") as rows,
    ):
        assert next(csv.reader(series))[1] == f"'{name}.temp_surface"
        assert next(csv.DictReader(rows))["surface"] == f"'{name}"
    for folder in ("out", "compared"):
        tags, texts, parser = [], [], html.parser.HTMLParser()
        parser.handle_starttag, parser.handle_data = lambda tag, attributes, tags=tags: tags.append(tag), texts.append
        parser.feed((here / folder / "report.html").read_text(encoding="utf-8"))
        assert "script" not in tags
        assert name in texts
