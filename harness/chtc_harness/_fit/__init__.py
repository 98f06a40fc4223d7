"""``chtc fit``: a correlation from a data file, and its page."""
