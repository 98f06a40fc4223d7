"""What runs and comparisons found, as plain data."""
