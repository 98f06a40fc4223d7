"""Correlations in the user's own EnergyPlus model: ``chtc idf``, and ``advise`` and ``compare`` on a model."""
