"""The figures that results are judged by: for each key, its label, its unit and its format."""

SURFACE_METRICS = {
    "h_mean": ("Mean h", "W/m²K", ".1f"),
    "temp_surface_min": ("Coldest", "°C", ".1f"),
    "temp_surface_max": ("Hottest", "°C", ".1f"),
    "hours_below_dew_point": ("Below dew point", "h", ".0f"),
    "heat_loss_kwh_m2": ("Heat loss", "kWh/m²", ".2f"),
    "heat_gain_kwh_m2": ("Heat gain", "kWh/m²", ".2f"),
    "share_out_of_range": ("Out of range", "", ".0%"),
}
LOAD_METRICS = {
    "heating_kwh": ("Heating", "kWh", ".0f"),
    "cooling_kwh": ("Cooling", "kWh", ".0f"),
    "peak_cooling_kw": ("Peak cooling", "kW", ".2f"),
    "peak_heating_kw": ("Peak heating", "kW", ".2f"),
}
