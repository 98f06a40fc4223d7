import re
import subprocess
import sys

import pytest

from support import ROOT


def words(picture):
    return re.findall(r">([^<]+)</text>", picture.read_text(encoding="utf-8"))


@pytest.mark.slow
def test_the_table_and_the_picture_in_the_manual_are_what_the_example_gives(tmp_path):
    command = [sys.executable, "-X", "utf8", ROOT / "examples" / "energyplus_study.py", tmp_path]
    rows = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout.splitlines()
    manual = (ROOT / "docs" / "energyplus.md").read_text(encoding="utf-8").splitlines()
    assert len(rows) == 4 and [row for row in rows if row not in manual] == []
    assert words(tmp_path / "warehouse.svg") == words(ROOT / "docs" / "img" / "warehouse.svg")
