"""``chtc run``: simulate one case, and write its files and its page."""
