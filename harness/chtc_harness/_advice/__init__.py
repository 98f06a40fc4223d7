"""Which correlations suit a surface, as plain data."""
