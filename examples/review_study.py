"""Section 4 of Mirsadeghi et al. (2013): the three-storey cube under ESP-r's twelve models.

Usage: python examples/review_study.py BRUSSELS.epw [OUT]
"""

import sys
from pathlib import Path

import chtc_harness

# The twelve that its Table 1 lists for ESP-r, each as that program implements it.
ESP_R = [
    "mcadams_espr", "cibs_espr", "jayamaha", "sturrock_espr", "ashrae_task_group", "nicol_espr",
    "loveday_taki_local_espr", "hagishima_tanimoto_espr", "mowitt", "liu_harris", "loveday_mixed", "iso6946",
]  # fmt: skip

if not 2 <= len(sys.argv) <= 3:
    sys.exit(__doc__)
comparison = chtc_harness.compare(
    Path(__file__).with_name("review_cube.toml"),
    correlations=ESP_R,
    weather=sys.argv[1],
    out=sys.argv[2] if len(sys.argv) > 2 else "comparison",
    progress=True,
)
print(f"{'':26}{'cooling, kWh':>14}{'peak, kW':>10}{'heating, kWh':>14}")
for row in sorted(comparison.zones, key=lambda row: row["cooling_kwh"]):
    print(f"{row['correlation']:26}{row['cooling_kwh']:14.0f}{row['peak_cooling_kw']:10.2f}{row['heating_kwh']:14.0f}")
for key, found in comparison.studies[0].spreads().items():
    if key in ("cooling_kwh", "peak_cooling_kw", "heating_kwh"):
        every = found["all"]
        low, high = (100 * (every[end] / every["mean"] - 1) for end in ("min", "max"))
        print(f"{key}: {low:+.1f} % to {high:+.1f} % of the mean")
