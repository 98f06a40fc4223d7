"""What was released keeps working, and what users stored with it keeps giving its results."""

import json
from pathlib import Path

import numpy as np
import pytest

import chtc_harness
from release.interface import load, losses
from release.usage import BASELINES, FORMS, PARTS, RUNS, Usage

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/results.json"))
TOLERANCE = 1e-6


@pytest.fixture(scope="module", params=RELEASES, ids=lambda folder: folder.name)
def usage(request, tmp_path_factory):
    return Usage(request.param, tmp_path_factory.mktemp("release"))


@pytest.fixture(scope="module")
def released(usage):
    return json.loads((usage.stored / "results.json").read_bytes())


@pytest.mark.parametrize("part", PARTS)
def test_the_public_interface_only_grows(usage, part):
    lost = losses(load(usage.stored / "interface" / f"{part}.json"), getattr(usage, part)())
    assert not lost, "\n".join(lost)


@pytest.mark.parametrize("name", RUNS)
def test_a_stored_case_gives_its_results(usage, released, name):
    now = usage.results(name)
    for key, values in released[name].items():
        # A series is held to its range, and a figure of the summary, or a series that is constant, to its size.
        scale = (np.ptp(values) if ":" not in key else 0) or np.abs(values).max()
        np.testing.assert_allclose(now[key], values, rtol=0, atol=TOLERANCE * scale, err_msg=key)


@pytest.mark.parametrize("form", FORMS)
def test_a_stored_fitted_file_gives_its_values(usage, released, form):
    assert usage.fitted_values(form) == pytest.approx(released[form], rel=1e-9)


@pytest.mark.parametrize("name", BASELINES)
def test_a_stored_baseline_passes(usage, name):
    result = chtc_harness.check(usage.fmu(BASELINES[name][0]), usage.stored / f"{name}.baseline.json")
    assert result.passed, str(result)


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"order": ["a", "b", "c"], "needs": [], "keys": {"x": 1, "y": 2}}, []),
        ({"order": ["a", "c", "b"]}, ["/order was ['a', 'b'], and is ['a', 'c', 'b']"]),
        ({"needs": ["a", "b"]}, [" now needs b"]),
        ({"keys": {}}, ["/keys/x is gone"]),
        ({"keys": {"x": 2}}, ["/keys/x was 1, and is 2"]),
    ],
)
def test_growth_is_allowed_and_any_other_change_is_named(change, expected):
    released = {"order": ["a", "b"], "needs": ["a"], "keys": {"x": 1}}
    assert losses(released, released | change) == expected
