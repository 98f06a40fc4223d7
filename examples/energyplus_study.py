"""The twelve models of Mirsadeghi et al. (2013) on four reference buildings, for a year in Chicago.

Usage: python examples/energyplus_study.py [OUT]

It needs the `energyplus` extra, which holds the buildings and the weather, and about 17 minutes of processor time.
"""

import re
import sys
from importlib.resources import files
from pathlib import Path

import chtc_harness

# The twelve that their Table 1 lists for ESP-r, each as that program implements it.
ESP_R = [
    "mcadams_espr", "cibs_espr", "jayamaha", "sturrock_espr", "ashrae_task_group", "nicol_espr",
    "loveday_taki_local_espr", "hagishima_tanimoto_espr", "mowitt", "liu_harris", "loveday_mixed", "iso6946",
]  # fmt: skip
BUILDINGS = {
    "Warehouse": "RefBldgWarehouse",
    "Retail store": "RefBldgStand-aloneRetail",
    "Small office": "RefBldgSmallOffice",
    "Medium office": "RefBldgMediumOffice",
}
FIGURES = ("cooling_kwh", "peak_cooling_kw", "heating_kwh", "peak_heating_kw")

if len(sys.argv) > 2:
    sys.exit(__doc__)
out, data = Path(sys.argv[1] if len(sys.argv) > 1 else "comparison"), files("pyenergyplus") / "data"
out.mkdir(parents=True, exist_ok=True)
models = [out / f"{title}.idf" for title in BUILDINGS]
for model, name in zip(models, BUILDINGS.values(), strict=True):
    # As they come, the buildings run only their design days.
    text = (data / "model" / f"{name}New2004_Chicago.idf").read_bytes()
    model.write_bytes(re.sub(rb"NO(\W+Run Simulation for Weather File Run Periods)", rb"YES\1", text))

weather = data / "weather" / "USA_IL_Chicago-OHare.Intl.AP.725300_TMY3.epw"
comparison = chtc_harness.compare(models, correlations=ESP_R, weather=weather, out=out, progress=True)

for title, study in zip(BUILDINGS, comparison.studies, strict=True):
    spreads = {key: found["all"] for key, found in study.spreads().items()}
    cells = [f"±{spreads[key]['percent']:.1f} %" for key in FIGURES]
    extremes = [f"`{spreads['cooling_kwh'][end]}`" for end in ("lowest", "highest")]
    print("|", " | ".join([title, *cells, *extremes]), "|")

first_plot = re.search(r"<svg.*?</svg>", (out / "report.html").read_text(encoding="utf-8"), re.DOTALL)
(out / "warehouse.svg").write_text(first_plot[0], encoding="utf-8")
