"""Writing loses nothing of the user's: no input, link, pipe or folder."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from chtc import InputError
from chtc._files import protect, staged, write

posix = pytest.mark.skipif(os.name != "posix", reason="needs links, pipes and /dev")


def tree(folder):
    return {path.relative_to(folder).as_posix(): path.read_text() for path in folder.rglob("*") if path.is_file()}


@posix
@pytest.mark.parametrize("output", ["case.toml", "sub/../case.toml", "soft", "hard", "alias/case.toml"])
def test_an_output_that_is_an_input_is_refused_by_any_spelling(here, output):
    (here / "case.toml").write_text("mine")
    (here / "sub").mkdir()
    (here / "soft").symlink_to("case.toml")
    (here / "hard").hardlink_to("case.toml")
    (here / "alias").symlink_to(".")
    for outputs in (output, [None, Path(output)], (name for name in [output])):
        with pytest.raises(InputError, match=r"would replace the input .*case\.toml"):
            protect(outputs, ["mcadams", [here / "case.toml"]])


def test_what_names_no_input_file_may_be_written(here):
    (here / "case.toml").write_text("mine")
    (here / "old.csv").write_text("mine")
    odd = [None, 0, 1.5, object(), "", "a\0b", "x" * 5000, "absent", here, os.devnull]
    assert protect(["old.csv", *odd], ["case.toml", *odd]) is None


@posix
@pytest.mark.parametrize("exists", [True, False])
def test_a_link_stays_and_its_file_is_written(here, exists):
    (here / "store").mkdir()
    if exists:
        (here / "store/real").write_text("old")
    (here / "link").symlink_to("store/real")
    write("link", "new")
    assert (here / "link").is_symlink()
    assert tree(here) == {"link": "new", "store/real": "new"}


@posix
def test_a_pipe_is_written_through_among_ordinary_files(here):
    os.mkfifo("pipe")
    reader = os.open("pipe", os.O_RDONLY | os.O_NONBLOCK)
    write("pipe", "one ")
    with staged(here) as folder:
        (folder / "pipe").write_text("two")
        (folder / "file").write_text("three")
    assert os.read(reader, 100) == b"one two"
    os.close(reader)
    assert (here / "pipe").is_fifo()
    assert tree(here) == {"file": "three"}


@posix
def test_process_substitution_is_written_through():
    reader, writer = os.pipe()
    with staged("/dev/fd") as folder:
        (folder / str(writer)).write_text("rows")
    os.close(writer)
    with open(reader) as pipe:
        assert pipe.read() == "rows"


@posix
def test_standard_output_keeps_what_the_shell_appends_to(here):
    (here / "log").write_text("earlier ")
    with open("log", "a") as log:
        code = "from chtc._files import write; write('/dev/stdout', 'later')"
        subprocess.run([sys.executable, "-c", code], stdout=log, check=True)
    assert tree(here) == {"log": "earlier later"}


def test_a_file_in_a_read_only_folder_is_written_in_place(here, monkeypatch):
    (here / "file").write_text("old")
    before = (here / "file").stat().st_ino
    monkeypatch.setattr(os, "access", lambda path, mode: False)  # no folder is read-only to root
    with staged(here) as folder:
        (folder / "file").write_text("new")
    assert tree(here) == {"file": "new"}
    assert (here / "file").stat().st_ino == before


@posix
def test_a_private_file_stays_private(here):
    (here / "file").touch(0o600)
    assert write("file", "new").stat().st_mode & 0o777 == 0o600


def test_a_folder_is_merged_and_never_removed(here):
    for name in ("lib/mine", "lib/ours", "lib/stale", "loads.csv/mine"):
        write(name, "old")
    with staged(here, replaces=["lib/stale", "lib/ours", "loads.csv", "absent"]) as folder:
        write(folder / "lib/ours", "new")
        write(folder / "lib/sub/added", "new")
    assert tree(here) == {"lib/mine": "old", "lib/ours": "new", "lib/sub/added": "new", "loads.csv/mine": "old"}


@pytest.mark.parametrize(("mine", "ours", "kind"), [("z/mine", "z", "folder"), ("z", "z/ours", "file")])
def test_nothing_changes_when_one_place_is_taken(here, mine, ours, kind):
    write("a", "old")
    write(mine, "old")
    with pytest.raises(InputError, match=f"it is a {kind}"), staged(here) as folder:
        write(folder / "a", "new")
        write(folder / ours, "new")
    assert tree(here) == {"a": "old", mine: "old"}


@posix
def test_a_failure_leaves_linked_and_ordinary_files_whole(here):
    write("real", "old")
    write("out/b", "old")
    (here / "out/a").symlink_to("../real")
    (here / "out/c").symlink_to("../no/such/folder")
    with pytest.raises(InputError, match=r"cannot write out.c"), staged("out") as folder:
        for name in "abc":
            (folder / name).write_text("new")
    assert tree(here) == {"real": "old", "out/a": "old", "out/b": "old"}
