"""What a heading, a title or the key ``clock`` says about stamps: their time zone, and the order of their dates."""

import re
import zoneinfo

_ABBREVIATIONS = {
    "CEST": 2, "MESZ": 2, "CET": 1, "MEZ": 1, "EEST": 3, "EET": 2, "JST": 9,
    "EST": -5, "EDT": -4, "MST": -7, "MDT": -6, "PST": -8, "PDT": -7,
}  # fmt: skip
_HOURS = r"[+−-] ?\d\d?(?:\.\d+|:?\d\d)?"
_NAMED = rf"(?:UTC|GMT|UT)(?: ?{_HOURS})?|{'|'.join(_ABBREVIATIONS)}"
OFFSET = rf"{_NAMED}|Z|[+-]\d\d(?::?\d\d)?"
_IN_TEXT = re.compile(rf"(?<![a-z])(?:{_NAMED})(?![a-z])|(?<=time)(?:utc|gmt)$", re.IGNORECASE)
_ORDERS = {r"yy.mm.dd": "ymd", r"mm.dd.yy": "mdy", r"dd.mm.yy": "dmy"}
Zone = float | zoneinfo.ZoneInfo
"""Hours ahead of UTC, or a place's civil time."""


def offset_hours(text: str) -> float:
    """Of a text that matches ``OFFSET``."""
    found = re.search(r"([+−-]) ?(\d\d?(?:\.\d+)?):?(\d\d)?$", text)
    if not found:
        return float(_ABBREVIATIONS.get(text.upper(), 0))
    return (float(found[2]) + int(found[3] or 0) / 60) * (1 if found[1] == "+" else -1)


def zone_in(text: str) -> Zone | None:
    if found := _IN_TEXT.search(text):
        return offset_hours(found[0])
    for name in re.findall(r"\b[A-Z][a-z]+(?:/[A-Z][A-Za-z_-]+){1,2}", text):
        try:
            return zoneinfo.ZoneInfo(name)
        except (zoneinfo.ZoneInfoNotFoundError, OSError):
            continue
    return None


def date_order(text: str) -> str | None:
    return next((order for pattern, order in _ORDERS.items() if re.search(pattern, text.lower())), None)
