"""Which correlations are offered for which surface. docs/choosing.md sets the rules out."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import chtc
from chtc._for_harness import is_roof

RECOMMENDED, FITS, NEAREST = "recommended", "fits", "nearest"
MIRSADEGHI = "Mirsadeghi et al. (2013)"
_TILT_MARGIN = 10  # degrees from a flat roof or a vertical wall, which is all that the experiments had
_SMALL_BUILDING = 15  # m: about twice the simulated block and half as much again as the simulated cube


@dataclass(frozen=True)
class Setting:
    """A surface on its building. ``parameters`` holds every parameter of a correlation."""

    parameters: Mapping[str, Any]
    storeys: int

    @property
    def roof(self) -> bool:
        return bool(is_roof(self.parameters["tilt"]))

    @property
    def kind(self) -> str:
        tilt = self.parameters["tilt"]
        if self.roof:
            return "roof" if tilt <= _TILT_MARGIN else "pitched roof"
        if abs(tilt - 90) <= _TILT_MARGIN:
            return "wall"
        return "steep roof" if tilt < 90 else "soffit"

    @property
    def sheltered(self) -> bool:
        return bool(self.parameters["exposure"] == "sheltered")

    @property
    def isolated(self) -> bool:
        return self.parameters["terrain"] in ("water", "open", "rural") and not self.sheltered

    @property
    def built_up(self) -> bool:
        """Whether the wind here is far weaker than at the weather station."""
        return self.parameters["terrain"] in ("urban", "city")

    @property
    def height(self) -> float:
        """Of the building, in m."""
        return float(self.parameters["building_height"])

    @property
    def width(self) -> float:
        """Of the facade, or the longer side of a roof, in m."""
        if self.roof:
            return float(max(self.parameters["width"], self.parameters["height"]))
        return float(self.parameters["facade_width"])


class Option(NamedTuple):
    correlation: str
    verdict: str
    reason: str


def reliable_models(storeys: int | None = None) -> list[str]:
    """The four that Mirsadeghi et al. (2013), section 5.1, find reliable; or those of them for this many storeys."""
    spans = {name: chtc.get(name).recommended_storeys for name in chtc.names(kind="exterior")}
    return [name for name, span in spans.items() if span and (storeys is None or span[0] <= storeys <= span[1])]


def options_for(setting: Setting) -> list[Option]:
    """Those that fit, or else the nearest."""
    rules = {"wall": _for_a_wall, "roof": _for_a_flat_roof}
    fitting = list(rules[setting.kind](setting)) if setting.kind in rules else []
    return fitting or list(_nearest(setting))


def _recommendation(name: str) -> str:
    fewest, most = chtc.get(name).recommended_storeys or (0, 0)
    return f"{MIRSADEGHI} recommend it for " + ("one storey" if most == 1 else f"{fewest} to {most} storeys")


def _for_a_wall(setting: Setting) -> Iterator[Option]:
    storeys, sizes = setting.storeys, (setting.height, setting.width)
    for name in reliable_models(storeys):
        yield Option(name, RECOMMENDED, _recommendation(name))
    if storeys in (4, 5):
        yield Option("loveday_taki", FITS, "its authors recommend it for four to eight storeys")
    if setting.isolated:
        if min(sizes) >= 10 and max(sizes) <= 80:
            yield Option("montazeri", FITS, "it covers windward facades of isolated buildings 10 to 80 m wide and high")
        if min(sizes) >= 7 and max(sizes) <= _SMALL_BUILDING:
            yield Option("defraeye", FITS, "the building is isolated and close to its 10 m cube")
        if storeys == 1 and max(sizes) <= _SMALL_BUILDING:
            yield Option("emmel", FITS, "the building is isolated and close to its one-storey block")
    if storeys <= 3:
        yield Option("doe2", FITS, "it is meant for low-rise buildings")
        if setting.built_up:
            yield Option("doe2_energyplus", FITS, "it is DOE-2 on the wind at this height and in this terrain")
    if 50 <= setting.height <= 120:
        yield Option("sharples", FITS, "it was measured on a 78 m tower, though at a single point near the top edge")


def _for_a_flat_roof(setting: Setting) -> Iterator[Option]:
    if setting.storeys > 4:
        return
    yield Option("clear_roof", FITS, "it was measured on flat roofs of low buildings")
    if not setting.isolated:
        yield Option("hagishima_tanimoto", FITS, "it was measured on a sheltered two-storey roof")
    elif setting.storeys == 1 and max(setting.height, setting.width) <= _SMALL_BUILDING:
        yield Option("emmel", FITS, "it includes the flat roof of an isolated one-storey block")


def _nearest(setting: Setting) -> Iterator[Option]:
    if setting.roof:
        for name in ("clear_roof", "hagishima_tanimoto"):
            yield Option(name, NEAREST, "it is one of the few measured on a roof, a low and flat one")
    elif setting.storeys <= 8:
        for name in reliable_models(1 if setting.storeys <= 3 else 6):
            yield Option(name, NEAREST, f"{_recommendation(name)}, on a vertical wall")
    else:  # the wind grows with height, so only formulas that know the height are offered
        yield Option("loveday_taki", NEAREST, f"{_recommendation('loveday_taki')}, and it follows the height")
        yield Option("doe2_energyplus", NEAREST, "it follows the surface's height, though it comes from one storey")
