"""The build cache mends itself, keeps to its size, and touches nothing but its own files."""

import os
import select
import shutil
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from filelock import FileLock

import chtc_harness
from chtc import InputError
from chtc.export import _cache, _cache_limit, _waiting
from support import python_fmu, write_case, write_epw

HEX = "0123456789abcdef01234567"
MEGABYTE = bytes(1_000_000)


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("CHTC_CACHE", str(tmp_path / "cache"))
    monkeypatch.delenv("CHTC_CACHE_MB", raising=False)
    monkeypatch.setattr(_cache_limit, "_SECONDS_BETWEEN_TRIMS", 0)
    (tmp_path / "cache").mkdir()
    return tmp_path / "cache"


def fill(folder):
    (folder / "unpacked").mkdir()
    (folder / "unpacked" / "library.so").write_bytes(MEGABYTE)


def entry(key, make=fill, **options):
    return _cache.entry("test", [key], make, **options)


def aged(path, hours):
    when = time.time() - 3600 * hours
    for each in (path, *path.rglob("*")):
        os.utime(each, (when, when))
    return path


DAMAGE = {
    "lost": lambda path: (path / "unpacked/library.so").unlink(),
    "truncated": lambda path: (path / "unpacked/library.so").write_bytes(MEGABYTE[:-1]),
    "altered": lambda path: (path / "unpacked/library.so").write_bytes(b"x" + MEGABYTE[1:]),
    "folder lost": lambda path: shutil.rmtree(path / "unpacked"),
    "list lost": lambda path: (path / _cache_limit.MANIFEST).unlink(),
    "list truncated": lambda path: (path / _cache_limit.MANIFEST).write_text('{"unp'),
    "a file instead": lambda path: (shutil.rmtree(path), path.touch()),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_entry_is_rebuilt(cache, damage):
    DAMAGE[damage](entry("a"))
    assert (entry("a") / "unpacked/library.so").read_bytes() == MEGABYTE


def test_a_whole_entry_is_not_rebuilt_even_if_python_has_added_to_it(cache):
    path = entry("a")
    (path / "unpacked" / "module.pyc").touch()
    assert entry("a", make=pytest.fail) == path


@pytest.mark.slow
def test_a_run_survives_the_loss_of_every_compiled_file(cache, here):
    case = write_case(here, weather=write_epw(here, days=1))
    before = chtc_harness.run(case, engine="native").summary["surfaces"]
    compiled = [path for path in cache.rglob("*") if path.suffix in (".so", ".dll", ".dylib", ".o")]
    assert compiled
    for path in compiled:
        path.unlink()
    assert chtc_harness.run(case, engine="native").summary["surfaces"] == before


def test_damaged_bytecode_of_a_python_fmu_is_rebuilt(cache):
    bytecode = next(python_fmu("iso6946").unpacked.rglob("*.pyc"))
    bytecode.write_bytes(bytecode.read_bytes()[:20])
    python_fmu("iso6946")
    assert bytecode.stat().st_size > 20


def test_what_was_used_longest_ago_goes_first(cache, monkeypatch):
    paths = {key: aged(entry(key), hours) for key, hours in {"a": 5, "b": 4, "c": 3, "d": 2}.items()}
    entry("a")
    monkeypatch.setenv("CHTC_CACHE_MB", "3.5")
    paths["e"] = entry("e")
    assert [key for key, path in paths.items() if path.exists()] == ["a", "d", "e"]
    assert {path.name.split(".")[0] for path in cache.iterdir()} == {paths[key].name for key in "ade"}


def test_nothing_is_dropped_that_another_process_may_be_using(cache, monkeypatch):
    recent, locked, idle = aged(entry("recent"), 0.9), aged(entry("locked"), 9), aged(entry("idle"), 1.1)
    monkeypatch.setenv("CHTC_CACHE_MB", "0")
    with FileLock(locked.with_suffix(".lock")):
        new = entry("new")
    assert [path.exists() for path in (recent, locked, idle, new)] == [True, True, False, True]


def test_an_entry_that_is_claimed_during_a_trim_stays(cache, monkeypatch):
    path, drop = aged(entry("a"), 9), _cache_limit._drop
    monkeypatch.setattr(_cache_limit, "_drop", lambda *arguments: entry("a") and drop(*arguments))
    _cache_limit.trim(cache, 0)
    assert entry("a", make=pytest.fail) == path


@pytest.mark.parametrize(("limit", "kept"), [("0", []), ("500", [f"native-{HEX}", f"native-{HEX}.lock"])])
def test_earlier_versions_are_cleared_up_after_and_users_files_stay(cache, monkeypatch, limit, kept):
    mine = ["thesis", "native-notes", f"photos-{HEX}", f"native-{HEX}.bak", f"my-native-{HEX}"]
    for name in (*mine, f"native-{HEX}", f"python-{HEX}.part", f"test-{HEX}-chtc.0a1b2c3d.part"):
        (cache / name).mkdir()
        fill(cache / name)
    for name in ("poetry.lock", f"native-{HEX}.lock", f"object-{HEX}.lock"):
        (cache / name).touch()
    aged(cache, 9)
    monkeypatch.setenv("CHTC_CACHE_MB", limit)
    new = entry("new")
    assert {path.name for path in cache.iterdir() if path.stem != new.name} == {*mine, "poetry.lock", *kept}


@pytest.mark.parametrize("size", ["2 GB", "-1", "nan"])
def test_a_size_that_is_no_number_is_refused(cache, monkeypatch, size):
    monkeypatch.setenv("CHTC_CACHE_MB", size)
    with pytest.raises(InputError, match="CHTC_CACHE_MB must be a number of megabytes"):
        entry("a")


def test_a_failed_build_leaves_no_entry(cache):
    with pytest.raises(ZeroDivisionError):
        entry("a", lambda folder: (fill(folder), 1 / 0))
    assert not [path for path in cache.iterdir() if path.is_dir()]


def test_those_who_ask_together_share_one_build(cache):
    built = []
    with ThreadPoolExecutor(4) as pool:
        paths = set(pool.map(lambda _: entry("a", lambda folder: (built.append(1), time.sleep(0.1))), range(4)))
    assert (len(paths), built) == (1, [1])


@pytest.fixture
def terminal(monkeypatch):
    """Gives a function that makes standard error a terminal, and returns the means to read what that shows."""
    screen, device = pytest.importorskip("pty").openpty()

    def shown(wait):
        return os.read(screen, 9999).decode() if select.select([screen], [], [], wait)[0] else ""

    def attach(quiet_seconds):
        monkeypatch.setattr(sys, "stderr", stream)
        monkeypatch.setattr(_waiting, "_QUIET_SECONDS", quiet_seconds)
        return shown

    with open(device, "w") as stream:
        yield attach
    os.close(screen)


def test_a_long_build_shows_one_line_and_clears_it(cache, terminal):
    shown, during = terminal(quiet_seconds=0), []
    entry("a", lambda _: entry("b", lambda _: during.append(shown(30)), label="Inner"), label="Building the zones")
    after = shown(30)
    assert "Building the zones: 0 s" in during[0]
    assert "Inner" not in during[0] + after
    assert after.endswith("\r" + " " * 79 + "\r")


def test_the_wait_for_another_build_is_shown_too(cache, terminal):
    shutil.rmtree(path := entry("a"))
    shown = terminal(quiet_seconds=0)
    with ThreadPoolExecutor() as pool, FileLock(path.with_suffix(".lock")):
        pool.submit(entry, "a")
        assert "Building an FMU: 0 s" in shown(30)


def test_a_short_build_shows_nothing(cache, terminal):
    shown = terminal(quiet_seconds=60)
    entry("a", lambda _: time.sleep(0.3))
    assert shown(0) == ""


def test_a_log_gets_no_clock(cache, monkeypatch, capfd):
    monkeypatch.setattr(_waiting, "_QUIET_SECONDS", 0)
    entry("a", lambda _: time.sleep(0.3))
    assert capfd.readouterr().err == ""
