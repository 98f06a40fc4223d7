import re
import runpy
from pathlib import Path

import chtc
from chtc._bibliography import REFERENCES, linked

ROOT = Path(__file__).parents[2]


def test_the_page_is_up_to_date():
    generated = runpy.run_path(str(ROOT / "tools" / "generate.py"))["bibliography"]()
    assert (ROOT / "docs" / "bibliography.md").read_text(encoding="utf-8") == generated, "run `make generate`"


def test_every_work_that_the_catalogue_cites_is_listed():
    for c in map(chtc.get, chtc.names()):
        unlisted = linked(str(list(c.metadata().values())), lambda words, work: "")
        assert not re.findall(r".{0,30}\((?:19|20)\d\d\)|.{0,30}\b[Tt]he review|.{0,30}et al\.", unlisted), c.name


def test_every_link_to_the_page_finds_its_entry():
    keys = [work.key for work in REFERENCES]
    assert len(set(keys)) == len(keys)
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        anchors = re.findall(r"bibliography\.md#([\w-]+)", page.read_text(encoding="utf-8"))
        assert set(anchors) <= set(keys), page.name
