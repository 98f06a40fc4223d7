"""What the harness may use of fitting beyond its public names. It is no promise to anyone else."""

from chtc.fitting._file import FORMAT as FITTED_FORMAT
from chtc.fitting._file import json_path

__all__ = ["FITTED_FORMAT", "json_path"]
