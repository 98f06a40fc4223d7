"""Fit a correlation to a data file."""

from pathlib import Path

from chtc import InputError, fitting
from chtc._for_harness import PathLike, staged, write
from chtc.fitting._for_harness import json_path
from chtc_harness._files.columns import find_columns
from chtc_harness._files.table import read_table
from chtc_harness._weather.logger import FIELDS as WEATHER_FIELDS

_FIELDS = {
    "wind_speed": ("speed", WEATHER_FIELDS["wind_speed"][1] + " u speed velocity"),
    "h": ("coefficient", "hc chtc htc hconv"),
    "q_conv": ("flux", "q qc heatflux flux"),
    "temp_surface": ("temperature", "ts tsurface surfacetemperature surfacetemp twall"),
    "temp_air": ("temperature", "ta tair airtemperature airtemp"),
    "incidence": ("angle", "theta angle incidenceangle"),
    "facade_width": ("length", "buildingwidth"),
    "building_height": ("length", ""),
    "width": ("length", ""),
    "height": ("length", ""),
    "diameter": ("length", "hydraulicdiameter"),
    "face": ("", "surface"),
}


def fit(
    data: PathLike, form: str, *, out: PathLike | None = None, exponent: float | None = None, order: int | None = None
) -> fitting.Fit:
    """Fit a form to a CSV or xlsx file, as ``chtc.fitting.fit`` does to columns.

    ``out`` names the JSON file. The report, with its parity plot, is written beside it as HTML.
    """
    path = Path(data)
    columns = find_columns(read_table(path, "the data file"), _FIELDS)
    values = {
        name: columns.text(name) if name == "face" else columns.converted(name, columns.raw(name))
        for name in columns.found
    }
    try:
        result = fitting.fit(
            values,
            form,
            exponent=exponent,
            order=order,
            source=path.name,
            _place=lambda row: f"{path}, line {columns.data.lines[row]}",
        )
    except InputError as error:
        raise InputError(str(error) if path.name in str(error) else f"{path}: {error}") from None
    if out is not None:
        from chtc_harness._fit.page import page

        target = json_path(out)
        with staged(target.parent) as folder:
            result.save(folder / target.name)
            write(folder / target.with_suffix(".html").name, page(result, target.stem))
    return result
