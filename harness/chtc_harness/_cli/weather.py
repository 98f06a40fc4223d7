"""``chtc weather``."""

from argparse import Namespace
from pathlib import Path

import chtc
import chtc_harness as harness
from chtc_harness._cli.options import Commands
from chtc_harness._cli.output import print_json, say
from chtc_harness._pages import tables


def declare(command: Commands) -> None:
    add = command(weather_command, "show what is read from a weather file, and what is repaired", "--json")
    add("file", metavar="FILE")
    add("--case", metavar="CASE", help="take the location and the column names from this case")
    add("--out", metavar="CSV", help="write the repaired series")


def weather_command(args: Namespace) -> None:
    from chtc_harness._case.weather_keys import load_weather
    from chtc_harness._weather.weather import COLUMNS

    weather = load_weather(harness.load_case(args.case), args.file) if args.case else harness.read_weather(args.file)
    if args.out:
        if Path(args.out).resolve() == Path(args.file).resolve():
            raise chtc.InputError(f"{args.out} is the weather file itself: choose another name")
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
    for repair in weather.repairs or ["none"]:
        say(repair, "Repair", 10)
