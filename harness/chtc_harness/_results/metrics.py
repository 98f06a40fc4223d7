"""The figures that results are judged by."""

from typing import NamedTuple

STATED, NOT_STATED = "stated", "not stated"


class Metric(NamedTuple):
    label: str
    unit: str
    style: str


SURFACE_METRICS = {
    "h_mean": Metric("Mean h", "W/m²K", ".1f"),
    "temp_surface_min": Metric("Coldest", "°C", ".1f"),
    "temp_surface_max": Metric("Hottest", "°C", ".1f"),
    "hours_below_dew_point": Metric("Below dew point", "h", ".0f"),
    "heat_loss_kwh_m2": Metric("Heat loss", "kWh/m²", ".2f"),
    "heat_gain_kwh_m2": Metric("Heat gain", "kWh/m²", ".2f"),
    "share_out_of_range": Metric("Out of range", "", ".0%"),
}
LOAD_METRICS = {
    "heating_kwh": Metric("Heating", "kWh", ".0f"),
    "cooling_kwh": Metric("Cooling", "kWh", ".0f"),
    "peak_cooling_kw": Metric("Peak cooling", "kW", ".2f"),
    "peak_heating_kw": Metric("Peak heating", "kW", ".2f"),
}
DEGREE_HOURS = "degree_hours_below_dew_point"
METRICS = {
    **LOAD_METRICS,
    "site_energy_kwh": Metric("Site energy", "kWh", ".0f"),
    **SURFACE_METRICS,
    DEGREE_HOURS: Metric("Dew degree-hours", "K h", ".0f"),
}
NIGHT_COOLING = ("temp_surface_min", "hours_below_dew_point", DEGREE_HOURS)
"""A correlation that includes radiation has no cold sky to lose heat to, so it says nothing about these."""
