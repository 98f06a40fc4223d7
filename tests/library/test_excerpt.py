import os

import chtc_harness


def test_a_build_leaves_nothing_in_the_users_other_caches(here, monkeypatch):
    monkeypatch.setenv("CHTC_CACHE", str(here / "ours"))
    monkeypatch.setenv("XDG_CACHE_HOME", str(here / "theirs"))
    assert chtc_harness.build("iso6946", native=True)[0].exists()
    assert not (here / "theirs").exists()
    assert os.environ["XDG_CACHE_HOME"] == str(here / "theirs")
