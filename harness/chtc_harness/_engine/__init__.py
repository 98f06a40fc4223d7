"""FMUs and inputs in, series out. No other room knows FMI's calls."""
