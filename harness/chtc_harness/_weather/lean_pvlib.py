"""The three modules of pvlib that ``sun`` uses, loaded without the rest of it.

``import pvlib`` loads all its models, and with them scipy, h5py and requests. That is a quarter of a run's time, for
nothing that the sun's position or Perez's sky needs. Whatever is put into ``sys.modules`` here is taken out again, so a
later ``import pvlib`` gets the whole library.
"""

import functools
import importlib
import importlib.util
import sys
import threading
from types import ModuleType, SimpleNamespace
from typing import Any

_USED = ("atmosphere", "irradiance", "solarposition")
_UNUSED = ("scipy.interpolate", "scipy.optimize")  # those modules import them, for other functions
_LOADING = threading.Lock()


class _Deferred(ModuleType):
    """Stands in for a module of functions, and imports it when one of them is called."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        return lambda *args, **kwargs: getattr(importlib.import_module(self.__name__), name)(*args, **kwargs)


def _imported() -> SimpleNamespace:
    return SimpleNamespace(**{name: importlib.import_module(f"pvlib.{name}") for name in _USED})


@functools.cache
def pvlib() -> SimpleNamespace:
    """``pvlib().irradiance`` and so on."""
    with _LOADING:
        spec = None if "pvlib" in sys.modules else importlib.util.find_spec("pvlib")
        if spec is None:
            return _imported()
        stand_ins = {name: _Deferred(name) for name in _UNUSED if name not in sys.modules}
        sys.modules.update(stand_ins, pvlib=importlib.util.module_from_spec(spec))  # its __init__ is not run
        try:
            return _imported()
        finally:
            for name in [name for name in sys.modules if name in stand_ins or name.partition(".")[0] == "pvlib"]:
                del sys.modules[name]
