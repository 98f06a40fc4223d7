"""A fitted correlation's JSON file. It holds numbers and names only; every one is checked before it is used."""

import json
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from chtc._correlation import Correlation
from chtc._errors import InputError
from chtc._files import PathLike, identifier
from chtc._graph import Value, negate, where
from chtc._smoothing import EDGE, by_angle
from chtc.correlations._entry import ENTRIES, INSIDE_FACES, Entry, Range, Wind
from chtc.correlations._evidence import Site
from chtc.fitting._forms import FORMS, UNITS, Model, derived, vanishes_in_calm_air

FORMAT, FORMAT_VERSION = "chtc-correlation", 1
OUTSIDE_FACES = ("windward", "side", "leeward", "roof")
_MAX_BYTES = 16 * 2**20
_AS_IN_DATA = Wind("U", "the wind_speed of the data, unconverted", lambda wind_speed: wind_speed)
_FACTORS = {
    "wind_speed": "wind_speed",
    "reynolds": "wind_speed",
    "incidence": "attack_angle",
    "delta_t": "temperature",
    "abs_delta_t": "temperature",
    "grashof": "temperature",
    "facade_width": "size",
    "building_height": "size",
    "diameter": "size",
}


def json_path(path: PathLike) -> Path:
    """Refuse a name that ``chtc.get`` would not take for a file's."""
    if Path(path).suffix.lower() != ".json":
        raise InputError(f"{path}: the name of a fitted correlation must end in .json")
    return Path(path)


def load(path: Path) -> Correlation:
    try:
        if path.stat().st_size > _MAX_BYTES or not path.is_file():
            raise InputError(
                f"{path} is not a fitted correlation: it must be a file of at most {_MAX_BYTES // 2**20} MB"
            )
        data = json.loads(path.read_bytes())
    except OSError as error:
        raise InputError(f"cannot read the fitted correlation {path}: {error.strerror}") from None
    except (json.JSONDecodeError, UnicodeDecodeError, RecursionError) as error:
        raise InputError(f"{path} is damaged: it is not valid JSON ({error})") from None
    try:
        return from_data(data, path.stem)
    except InputError as error:
        raise InputError(f"{path} {error}") from None


def _numbers(value: Any, *shape: int | None) -> bool:
    if not shape:
        return type(value) in (int, float) and abs(value) < 1e100
    return (
        isinstance(value, list) and shape[0] in (None, len(value)) and all(_numbers(item, *shape[1:]) for item in value)
    )


def _check_model(form: str, model: Any, face: str) -> None:
    def require(key: str, test: Callable[[Any], object]) -> None:
        if not isinstance(model, dict) or key not in model or not test(model[key]):
            raise InputError(f"is damaged: faces.{face}.{key} is missing or has an impossible value")

    needed = {"rsm": {"reynolds", "grashof"}, "natural": {"abs_delta_t"}}.get(form, {"wind_speed"})
    require(
        "ranges",
        lambda r: (
            isinstance(r, dict)
            and needed <= r.keys() <= UNITS.keys()
            and all(_numbers(span, 2) and span[0] <= span[1] and (form != "rsm" or span[0] > 0) for span in r.values())
        ),
    )
    for key in {"linear": "intercept slope", "svr": "intercept mean", "natural": "m"}.get(form, "").split():
        require(key, _numbers)
    for key in {"power": "a b", "polynomial": "n", "svr": "gamma scale", "natural": "c n"}.get(form, "").split():
        require(key, lambda value, most=5 if key in ("b", "n") else 1e6: _numbers(value) and 0 < value <= most)  # type: ignore[misc]
    if form in ("polynomial", "svr"):
        spread = [name for name, (low, high) in model["ranges"].items() if high > low]
        require("variables", lambda names: isinstance(names, list) and names and all(name in spread for name in names))
        weights, rows = ("coefficients", "powers") if form == "polynomial" else ("weights", "vectors")
        require(weights, lambda values: _numbers(values, None) and (values or form == "svr"))
        require(rows, lambda values: _numbers(values, len(model[weights]), len(model["variables"])))
    if form == "polynomial":
        require("powers", lambda rows: all(power in range(5) for row in rows for power in row))
    if form == "rsm":
        require("coefficients", lambda values: _numbers(values, 5))


def _check(data: Any) -> None:
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise InputError("is not a correlation written by `chtc fit`")
    if data.get("format_version") != FORMAT_VERSION:
        raise InputError(
            f"has format_version {data.get('format_version')!r:.20}; this chtc reads {FORMAT_VERSION}: upgrade chtc"
        )
    form, faces = data.get("form"), data.get("faces")
    valid = INSIDE_FACES if form == "natural" else OUTSIDE_FACES
    for key, passes in {
        "form": isinstance(form, str) and form in FORMS,
        "faces": isinstance(faces, dict) and faces and (faces.keys() <= set(valid) or faces.keys() == {"all"}),
        "source": isinstance(data.get("source"), str),
        "length": "length" in data and (data["length"] is None or (_numbers(data["length"]) and data["length"] > 0)),
        "warnings": isinstance(data.get("warnings"), list) and all(isinstance(text, str) for text in data["warnings"]),
    }.items():
        if not passes:
            raise InputError(f"is damaged: {key} is missing or has an impossible value")
    for face, model in data["faces"].items():
        _check_model(data["form"], model, face)


def _bands(faces: Mapping[str, Model]) -> dict[float, str]:
    return {45: "windward", 135: "side", 180: "leeward"} if "side" in faces else {90: "windward", 180: "leeward"}


def _is_face(face: str, faces: Mapping[str, Model]) -> Callable[..., Value]:
    def outside(incidence: Value, roof: Value) -> Value:
        if face in ("all", "roof"):
            return face == "all" or roof
        edges = [-1.0, *_bands(faces)]
        at = list(_bands(faces).values()).index(face)
        return negate(roof) & (incidence > edges[at] + EDGE) & (incidence <= edges[at + 1] + EDGE)

    def inside(roof: Value, soffit: Value, lifting: Value) -> Value:
        flat = roof | soffit
        return {"wall": negate(flat), "floor": flat & lifting, "ceiling": flat & negate(lifting)}[face]

    return inside if face in INSIDE_FACES else outside


def from_data(data: Any, name: str) -> Correlation:
    _check(data)
    form, faces, evaluate = data["form"], data["faces"], FORMS[data["form"]]
    every = INSIDE_FACES if form == "natural" else (*_bands(faces).values(), "roof")

    def with_variables(use: Callable[[dict[str, Value]], Value], face: str) -> Callable[..., Value]:
        def formula(
            wind_speed: Value,
            theta: Value,
            incidence: Value,
            dT: Value,
            facade_width: Value,
            building_height: Value,
            D: Value,
        ) -> Value:
            given = {
                "wind_speed": wind_speed,
                "incidence": incidence if face == "roof" else theta,
                "delta_t": dT,
                "facade_width": facade_width,
                "building_height": building_height,
                "diameter": D,
            }
            return use(derived(given, data["length"]))

        return formula

    def h_of(face: str) -> Value:
        """A face without data takes the first that has some."""
        source = next(name for name in (face, "all", *every) if name in faces)
        return entry.trace(with_variables(lambda x: evaluate(faces[source], x), source))

    def outside(incidence: Value, roof: Value) -> Value:
        if len(faces) == 1:
            return h_of("all")
        return where(
            roof, h_of("roof"), by_angle(incidence, {edge: h_of(face) for edge, face in _bands(faces).items()})
        )

    def inside(roof: Value, soffit: Value, lifting: Value) -> Value:
        return where(roof | soffit, where(lifting, h_of("floor"), h_of("ceiling")), h_of("wall"))

    ranges = [
        Range(
            key if face == "all" else f"{key} ({face})",
            with_variables(lambda x, key=key: x[key], face),  # type: ignore[misc]
            low,
            high,
            UNITS[key],
            _is_face(face, faces),
        )
        for face, model in faces.items()
        for key, (low, high) in model["ranges"].items()
    ]
    walls_only = any("incidence" in model["ranges"] for model in faces.values())
    absent = [face for face in every if face not in faces] if "all" not in faces else ["roof"] * walls_only
    ranges += [
        Range(
            f"tilt (on the {face} face)",
            lambda tilt: tilt,
            high=-1,
            when=_is_face(face, faces),
            wording="empty, as the data lacks that face",
        )
        for face in absent
    ]
    covered = [face for face in every if face not in absent]
    factors = {_FACTORS[key] for model in faces.values() for key in model["ranges"]} | (
        {"orientation"} if len(faces) > 1 else set()
    )
    coefficients = [
        f"{face}: "
        + ", ".join(
            f"{key} = {model[key]:.4g}"
            for key in ("a", "b", "c", "n", "m", "intercept", "slope")
            if _numbers(model.get(key))
        )
        for face, model in faces.items()
        if form not in ("rsm", "svr")
    ]
    safe = identifier(name)
    safe = f"{safe}_fit" if safe.lower() in (*ENTRIES, "auto", "wall", "facade") else safe
    entry = Entry(
        safe,
        inside if form == "natural" else outside,
        f"A {form} fit to {data['source']}",
        "; ".join([evaluate.__doc__ or form, *coefficients]),
        data["source"],
        "fitted",
        "fitted",
        wind=None if form == "natural" else _AS_IN_DATA,
        faces=tuple(covered),
        ranges=tuple(ranges),
        factors=tuple(sorted(factors)),
        site=Site(roofs="roof" in faces),
        notes=tuple(data["warnings"]),
        forced_only=any(vanishes_in_calm_air(form, model) for model in faces.values()),
    )
    # It is pickled as its data, so it needs no file at the other end.
    return Correlation(entry, recipe=(from_data, (data, name)), data=data)
