"""Where ``chtc_harness`` finds ``advise``."""

from chtc_harness._advice.cases import advise

__all__ = ["advise"]
