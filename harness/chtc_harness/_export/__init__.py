"""``chtc build`` and ``chtc ssp``: FMUs and systems for other tools."""
