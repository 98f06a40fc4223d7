"""A correlation FMU coupled to the wall FMU in plain fmpy, to copy into a master of your own.

Usage: chtc build doe2 wall && python examples/couple.py fmus/doe2.fmu fmus/wall.fmu
"""

import sys

import fmpy
import fmpy.simulation
import numpy as np

ASKED = ["T_surface", "wind_speed", "wind_direction", "T_air"]
FED = ["h", "T_air", "T_sky", "irradiance", "T_inside"]


def start(file, parameters):
    """A running instance, and a function that turns names into value references."""
    description = fmpy.read_model_description(file)
    fmu = fmpy.instantiate_fmu(fmpy.extract(file), description)
    fmu.setupExperiment(startTime=0.0)
    fmpy.simulation.apply_start_values(fmu, description, parameters)
    fmu.enterInitializationMode()
    fmu.exitInitializationMode()
    references = {variable.name: variable.valueReference for variable in description.modelVariables}
    return fmu, lambda names: [references[name] for name in names]


def couple(correlation_file, wall_file, weather, step, correlation_parameters=None, wall_parameters=None):
    """Yield the surface temperature in K after each step. ``weather`` has the inputs, in SI units, ``step`` s apart."""
    correlation, in_correlation = start(correlation_file, correlation_parameters or {})
    wall, in_wall = start(wall_file, wall_parameters or {})
    (h,), (surface,) = correlation.getReal(in_correlation(["h"])), wall.getReal(in_wall(["T_surface"]))
    for k in range(len(weather["T_air"]) - 1):
        # The correlation sees the weather at the end of the step, and the wall as it is at the start.
        correlation.setReal(in_correlation(ASKED), [surface, *(weather[name][k + 1] for name in ASKED[1:])])
        correlation.doStep(k * step, step)
        before = np.array([h, *(weather[name][k] for name in FED[1:])])
        (h,) = correlation.getReal(in_correlation(["h"]))
        after = np.array([h, *(weather[name][k + 1] for name in FED[1:])])
        # The wall takes h, not the flux, and each of its inputs varies linearly over the step.
        wall.setReal(in_wall(FED), before)
        wall.setRealInputDerivatives(in_wall(FED), [1] * len(FED), (after - before) / step)
        wall.doStep(k * step, step)
        (surface,) = wall.getReal(in_wall(["T_surface"]))
        yield surface


if __name__ == "__main__":
    hours = np.arange(25.0)
    steady = {"wind_speed": 3.0, "wind_direction": np.pi, "T_air": 283.15, "T_sky": 270.0, "T_inside": 293.15}
    day = {name: np.full(hours.size, value) for name, value in steady.items()}
    day["irradiance"] = 600 * np.maximum(np.sin((hours - 6) * np.pi / 12), 0)
    for hour, kelvin in enumerate(couple(sys.argv[1], sys.argv[2], day, 3600.0), 1):
        print(f"{hour:2} h  {kelvin - 273.15:5.1f} °C")
