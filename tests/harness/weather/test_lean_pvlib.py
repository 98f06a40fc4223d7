import subprocess
import sys

SCRIPT = """
import sys
import chtc_harness
from chtc_harness._weather.lean_pvlib import pvlib as lean

chtc_harness.read_weather("example")
sky = (90, 180, 100, 700, 1367, 50, 170, 1.55)
found = lean().irradiance.perez(*sky)
assert not {"pvlib", "scipy.optimize", "scipy.interpolate", "requests"} & sys.modules.keys()
smooth = lean().irradiance.perez_driesse(*sky)  # this one does call scipy

import pvlib, scipy.optimize

assert (found, smooth) == (pvlib.irradiance.perez(*sky), pvlib.irradiance.perez_driesse(*sky))
assert pvlib.iotools.read_epw and scipy.optimize.OptimizeResult(x=1).x == 1
"""


def test_the_sun_needs_little_of_pvlib_and_leaves_it_whole_for_the_user():
    subprocess.run([sys.executable, "-c", SCRIPT], check=True)
