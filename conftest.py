import os
from pathlib import Path

import pytest


@pytest.fixture(scope="session", autouse=True)
def build_cache(tmp_path_factory):
    """One cache for all tests and workers, so that each FMU is built once. The user's own is left alone.

    CHTC_TEST_CACHE names one that is kept from one test run to the next.
    """
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "cache"
    folder = Path(os.environ.get("CHTC_TEST_CACHE") or folder)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CHTC_CACHE", str(folder))
        yield folder
