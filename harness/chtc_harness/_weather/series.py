"""Other series that belong beside a weather file, such as measurements on a wall."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from chtc._for_harness import PathLike
from chtc_harness._files.columns import find_columns
from chtc_harness._files.table import Table, read_table
from chtc_harness._weather import logger
from chtc_harness._weather.records import unmarked
from chtc_harness._weather.weather import Weather


@dataclass(frozen=True)
class Series:
    """``time`` rises, in s on the weather's axis. ``values`` holds the fields found, with NaN where one is missing.

    ``table.error(row, message)`` names a row's line. ``unused`` holds the headings that matched no field.
    """

    table: Table
    time: np.ndarray
    values: dict[str, np.ndarray]
    unused: tuple[str, ...]
    notes: tuple[str, ...]


def read_series(path: PathLike, what: str, kinds: Mapping[str, str], weather: Weather) -> Series:
    """Read a table with a time column. ``kinds`` gives each field's kind of unit, as "temperature" or "flux"."""
    clock = {name: logger.FIELDS[name] for name in logger._CLOCK}
    columns = find_columns(read_table(Path(path), what), clock | {name: (kind, "") for name, kind in kinds.items()})
    notes: list[str] = []
    time, _, _ = logger._clock(columns, weather.location, notes)
    if (np.diff(time) <= 0).any():
        raise columns.data.error(int(np.argmax(np.diff(time) <= 0)) + 1, "the time repeats or runs backwards")
    values = {}
    for name in kinds.keys() & columns.found.keys():
        raw = columns.raw(name)
        values[name] = columns.converted(name, unmarked(raw, np.isin(raw, [-999, -6999, -7999, -9999, 9999])))
    taken = {index for index, _ in columns.found.values()}
    unused = tuple(heading for index, heading in enumerate(columns.header) if index not in taken)
    return Series(columns.data, time, values, unused, tuple(notes))
