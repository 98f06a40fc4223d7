"""Reading text, tables, numbers and units from users' files, and writing ours."""
