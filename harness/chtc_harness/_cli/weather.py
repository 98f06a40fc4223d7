"""``chtc weather``."""

from argparse import Namespace
from typing import TYPE_CHECKING

import chtc_harness as harness
from chtc._for_harness import printable, protect
from chtc_harness._cli import reading
from chtc_harness._cli.options import Commands
from chtc_harness._cli.output import print_json, say
from chtc_harness._pages import tables

if TYPE_CHECKING:
    from chtc_harness._weather.weather import Weather


def declare(command: Commands) -> None:
    add = command(weather_command, "show what is read from a weather file, and what is repaired", "--json")
    add("file", metavar="FILE")
    add("--case", metavar="CASE", help="take the location and the column names from this case")
    reading.declare(add)
    add("--out", metavar="CSV", help="write the repaired series, as a weather file that gives the same run")


def _print_columns(weather: "Weather") -> None:
    from chtc_harness._files.columns import listed, unit_text

    rows = [
        [name, str(entry["column"]), printable(entry["heading"][:60]), unit_text(entry)]
        for name, entry in weather.columns.items()
    ]
    print(tables.as_text(["Field", "Column", "Heading", "Unit"], rows) + "\n")
    say(listed(weather.unused_columns) or "none", "Not used", 10)


def weather_command(args: Namespace) -> None:
    from chtc_harness._files.columns import describe
    from chtc_harness._weather.weather import COLUMNS

    case = None if args.case is None else harness.load_case(args.case)
    protect(args.out, case and [case.files, case.weather])
    weather = harness.read_weather(args.file, **reading.keys(args, case))
    if args.out is not None:
        weather.to_csv(args.out)
    if args.json:
        return print_json(weather.summary())
    say(", ".join(filter(None, (weather.format, weather.station))), "Format", 10)
    say(", ".join(f"{key} {value:g}" for key, value in weather.location.items()) or "not given", "Location", 10)
    days = f"{(weather.end - weather.start) / 86_400:g} days from day {weather.start // 86_400 + 1:g}"
    say(f"{weather.time.size}, every {weather.interval:g} s: {days}", "Rows", 10)
    units = ("°C", "°C", "m/s", "°", "W/m²", "W/m²")
    rows = [
        [name, *(f"{figure:.2f}" for figure in (values.min(), values.mean(), values.max())), unit]
        for name, unit in zip(COLUMNS[1:], units, strict=True)
        for values in [getattr(weather, name)]
    ]
    print("\n" + tables.as_text(["Field", "Min", "Mean", "Max", "Unit"], rows) + "\n")
    if weather.columns:
        _print_columns(weather)
    shown = describe(weather.columns, weather.unused_columns)
    for repair in [repair for repair in weather.repairs if repair != shown] or ["none"]:
        say(repair, "Repair", 10)
