"""The generated packages of the Modelica library (Types, Functions, Blocks)."""

import math
import shutil
from collections.abc import Iterable, Sequence
from pathlib import Path

from chtc import _catalogue, _mesh
from chtc._correlation import Correlation
from chtc._graph import symbols_of, where
from chtc._quantities import INPUTS, PARAMETERS, QUANTITIES, Quantity
from chtc.export import _describe
from chtc.export._modelica_functions import formula_body, helper, helper_name, helpers, string, wrap

GENERATED = ("Types", "Functions", "Blocks")
NOTICE = "// Generated from the Python catalogue by `make generate`. Do not edit.\n"
_GROUPS = {
    "Surface": "azimuth tilt width height centre_height roughness",
    "Building and site": "facade_width building_height building_volume terrain exposure",
}
"""Dialog groups. Any other parameter is in the group "Correlation"."""
_RELEASED = """
    sturrock ashrae_task_group nicol sharples sharples_local loveday_taki loveday_taki_local loveday_mixed
    hagishima_tanimoto hagishima_tanimoto_turbulent zhang mowitt doe2 liu_harris liu_harris_roof liu_harris_local
    clear_roof jurges mcadams cibs blast tarp nbs_polynomial jayamaha iso6946 nusselt_jurges mitchell constant
    defraeye defraeye_2010 emmel emmel_long_wall blocken montazeri xue sturrock_cube chyu_natarajan wang_chiou
    nakamura nakamura_45 quintela_viegas doe2_energyplus mowitt_energyplus tarp_energyplus nbs_polynomial_energyplus
    mcadams_energyplus mcadams_espr mcadams_ies mcadams_ida cibs_espr cibs_tas sturrock_espr nicol_espr
    loveday_taki_espr loveday_taki_local_espr hagishima_tanimoto_espr awbi walton alamdari_hammond iso6946_inside
"""
"""The order of the released literals. An FMU takes a literal by its number, so new entries go after these."""


def function_name(c: Correlation) -> str:
    """Also the literal in Types.Exterior. ``constant`` is a keyword, and a fitted name might be one."""
    return f"fitted_{c.name}" if c.group == "fitted" else "constant_h" if c.name == "constant" else c.name


def block_name(c: Correlation) -> str:
    return f"Fitted_{c.name}" if c.group == "fitted" else c.name.title().replace("_", "")


def _type(q: Quantity) -> tuple[str, str]:
    """The type and the attributes of a declaration."""
    if q.choices:
        return f"CHTC.Types.{q.type_name}", ""
    if isinstance(q.default, bool):
        return "Boolean", ""
    if q.unit == "degC":
        return "CHTC.Types.AmbientTemperature", ""
    attributes = [f'unit="{q.si_unit}"', *(['displayUnit="deg"'] if q.unit == "deg" else [])]
    attributes += [f"{key}={q.to_si(x)!r}" for key, x in (("min", q.low), ("max", q.high)) if math.isfinite(x)]
    return "Real", f"({', '.join(attributes)})"


def literal(q: Quantity, value: object) -> str:
    """A Python value of a quantity, as Modelica."""
    if q.choices:
        return f"CHTC.Types.{q.type_name}.{value}"
    return str(value).lower() if isinstance(value, bool) else repr(float(q.to_si(value)))


def _declare(prefix: str, q: Quantity, annotation: str = "") -> str:
    kind, attributes = _type(q)
    default = f" = {literal(q, q.default)}" if q in PARAMETERS else ""
    return f"  {prefix} {kind} {q.si_name}{attributes}{default}\n    {string(q.description)}{annotation};\n"


def _place(x: int, y: int) -> str:
    return f"\n    annotation (Placement(transformation(extent={{{{{x - 10},{y - 10}}},{{{x + 10},{y + 10}}}}})))"


def _documentation(fragment: str) -> str:
    return f'Documentation(info="<html>\n{fragment}\n</html>")'


def _enumeration(name: str, description: str, items: Iterable[str]) -> str:
    return f"type {name} = enumeration(\n    " + ",\n    ".join(items) + f") {string(description)};\n"


def _types(exterior: Sequence[Correlation], interior: Sequence[Correlation]) -> dict[str, str]:
    def items(correlations: Sequence[Correlation], inside: str = "") -> list[str]:
        return [
            f"{function_name(c)} {string(c.title + (inside if c.kind == 'interior' else ''))}" for c in correlations
        ]

    t = QUANTITIES["temp_air"]
    return {
        "Exterior": _enumeration("Exterior", "Correlations for outside surfaces", items(exterior, " - still air only")),
        "Interior": _enumeration("Interior", "Correlations for room surfaces", items(interior)),
        **{q.type_name: _enumeration(q.type_name, q.description, q.choices) for q in PARAMETERS if q.choices},
        "AmbientTemperature": (
            'type AmbientTemperature = Real(final quantity="ThermodynamicTemperature", final unit="K", '
            f'displayUnit="degC",\n  min={t.to_si(t.low):.2f}, max={t.to_si(t.high):.2f}, start=293.15, nominal=300) '
            '"A temperature that cannot be one in degC";\n'
        ),
    }


def _function(c: Correlation) -> str:
    name = function_name(c)
    return (
        f"function {name} {string(c.title)}\n  extends CHTC.Functions.Internal.Arguments;\n"
        '  output Real h(unit="W/(m2.K)") "Convective heat transfer coefficient";\n'
        f"{formula_body('h', lambda: c._entry.trace(c._entry.formula))}"
        f"  annotation ({_documentation(_describe.html_fragment(c))});\nend {name};\n"
    )


def _range_function(c: Correlation) -> str:
    name = function_name(c)
    return (
        f"function {name} {string('Range of ' + c.title)}\n  extends CHTC.Functions.Internal.Arguments;\n"
        '  output Real covered "1 if the source covers the arguments, else 0";\n'
        f"{formula_body('covered', lambda: where(c._entry.in_range(), 1.0, 0.0))}end {name};\n"
    )


def _calls(c: Correlation, h: str, inputs: Sequence[str], indent: str = "  ") -> str:
    """The two equations that evaluate a correlation, passing only the parameters that it uses."""
    equations = ""
    for result, package, graph in ((h, "", c._h), ("covered", "Ranges.", c._in_range)):
        used = [f"{q.name}={q.name}" for q in PARAMETERS if q.name in symbols_of(graph)]
        arguments = ", ".join([*inputs, *used])
        equations += wrap(f"{result} = CHTC.Functions.{package}{function_name(c)}({arguments});", indent)
    return equations


def _choice(kind: str, correlations: Sequence[Correlation], default: str) -> str:
    inputs = ("speed", "direction", "T_solid", "T_fluid")
    branches = "".join(
        (
            "  else\n"
            if c is correlations[-1]
            else f"  {'elseif' if i else 'if'} correlation == CHTC.Types.{kind}.{function_name(c)} then\n"
        )
        + _calls(c, "h_correlation", inputs, "    ")
        for i, c in enumerate(correlations)
    )
    radiating = [f"correlation == CHTC.Types.{kind}.{function_name(c)}" for c in correlations if c.includes_radiation]
    return f"""partial model {kind}Choice "Evaluates the {kind.lower()} correlation chosen from a list"
  parameter CHTC.Types.{kind} correlation = CHTC.Types.{kind}.{default} "Correlation"
    annotation (Evaluate=true, Dialog(group="Correlation"));
  extends CHTC.Blocks.BaseClasses.Parameters;
  final parameter Boolean includes_radiation =
    {" or ".join(radiating) or "false"}
    "Whether h includes long-wave radiation";
  Real covered "1 if the source covers the inputs, else 0";
protected
  Real speed(unit="m/s") "Wind speed; the extending model defines this and the next three";
  Real direction(unit="rad") "Wind direction";
  CHTC.Units.Temperature T_solid "Surface temperature";
  CHTC.Units.Temperature T_fluid "Air temperature";
  CHTC.Units.Coefficient h_correlation "The result";
equation
  assert(noEvent(speed > -1e-6), getInstanceName() + ": wind_speed must not be negative");
  assert(noEvent(T_fluid > 173), getInstanceName() + ": the air temperature must be in K, not degC");
{branches}  end if;
end {kind}Choice;
"""


def _base_classes(exterior: Sequence[Correlation], interior: Sequence[Correlation]) -> dict[str, str]:
    groups = {name: group for group, names in _GROUPS.items() for name in names.split()}
    parameters = "".join(
        _declare("parameter", q, f'\n    annotation (Dialog(group="{groups.get(q.name, "Correlation")}"))')
        for q in PARAMETERS
    )
    wind = "".join(
        f"  CHTC.Interfaces.RealInput {q.name}{_type(q)[1][:-1]}, start=0)\n"
        f"    {string(q.description)}{_place(-110, y)};\n"
        for q, y in zip(INPUTS[:2], (90, 65), strict=True)
    )
    return {
        "Parameters": f'partial block Parameters "What every correlation accepts"\n{parameters}end Parameters;\n',
        "WindInputs": f'partial block WindInputs "The wind"\n{wind}end WindInputs;\n',
        "Signals": f"""partial block Signals "The connectors of a correlation"
  extends CHTC.Blocks.BaseClasses.WindInputs;
  CHTC.Interfaces.TemperatureInput T_surface "Surface temperature"{_place(-110, -30)};
  CHTC.Interfaces.TemperatureInput T_air "Air temperature"{_place(-110, -80)};
  CHTC.Interfaces.RealOutput h(unit="W/(m2.K)", min=0) "Convective heat transfer coefficient"{_place(110, 60)};
  CHTC.Interfaces.RealOutput q_conv(unit="W/m2") "Convective flux away from the surface"{_place(110, 0)};
  CHTC.Interfaces.BooleanOutput in_range "Whether the source covers the inputs"{_place(110, -60)};
equation
  assert(noEvent(wind_speed > -1e-6), getInstanceName() + ": wind_speed must not be negative");
  assert(noEvent(min(T_surface, T_air) > 173), getInstanceName() + ": temperatures must be in K, not degC");
  q_conv = h*(T_surface - T_air);
  annotation (Icon(graphics={{
    Rectangle(extent={{{{-100,100}},{{100,-100}}}}, lineColor={{0,0,127}}, fillColor={{255,255,255}},
      fillPattern=FillPattern.Solid),
    Line(points={{{{-70,-60}},{{-45,-5}},{{0,30}},{{70,60}}}}, color={{0,127,255}}, smooth=Smooth.Bezier),
    Text(extent={{{{0,0}},{{80,-80}}}}, textString="h"),
    Text(extent={{{{-150,145}},{{150,105}}}}, textString="%name", textColor={{0,0,255}})}}));
end Signals;
""",
        "ExteriorChoice": _choice("Exterior", exterior, "doe2"),
        "InteriorChoice": _choice("Interior", interior, "awbi"),
    }


_SELECTOR = """model Exterior "Any correlation, chosen from a list"
  extends CHTC.Blocks.BaseClasses.ExteriorChoice;
  extends CHTC.Blocks.BaseClasses.Signals;
equation
  speed = wind_speed;
  direction = wind_direction;
  T_solid = T_surface;
  T_fluid = T_air;
  h = h_correlation;
  in_range = covered > 0.5;
end Exterior;
"""


def _block(c: Correlation) -> str:
    name = block_name(c)
    target = f"modelica://CHTC.Functions.{function_name(c)}"
    link = f'<p>See <a href=\\"{target}\\">the function</a> for its source and range.</p>'
    return (
        f"block {name} {string(c.title)}\n  extends CHTC.Blocks.BaseClasses.Parameters;\n"
        '  extends CHTC.Blocks.BaseClasses.Signals;\nprotected\n  Real covered "1 or 0";\nequation\n'
        f"{_calls(c, 'h', [q.si_name for q in INPUTS])}  in_range = covered > 0.5;\n"
        f"  annotation ({_documentation(f'<p>{_describe.escape(c.equation)}</p>{chr(10)}{link}')});\nend {name};\n"
    )


def _package(path: str, description: str, classes: dict[str, str], subpackages: Sequence[str] = ()) -> dict[str, str]:
    """The files of a package: one for each class."""
    *parents, name = ["CHTC", *path.split("/")]
    files = {
        f"{path}/{key}.mo": f"within {'.'.join([*parents, name])};\n{NOTICE}{text}" for key, text in classes.items()
    }
    files[f"{path}/package.mo"] = (
        f"within {'.'.join(parents)};\n{NOTICE}package {name} {string(description)}\n"
        f"  extends CHTC.Icons.Package;\nend {name};\n"
    )
    files[f"{path}/package.order"] = "".join(f"{key}\n" for key in (*classes, *subpackages))
    return files


def generated_files(fitted: Sequence[Correlation] = ()) -> dict[str, str]:
    """Path within the library → text, for the catalogue and any fitted correlations."""
    names = dict.fromkeys([*_RELEASED.split(), *_catalogue.names()])
    every = [*map(_catalogue.get, names), *fitted]
    interior = [c for c in every if c.kind == "interior" or c is _catalogue.get("constant")]
    used = {_mesh.cell_count.__wrapped__}.union(*(helpers(c._h) | helpers(c._in_range) for c in every))  # type: ignore[attr-defined]
    arguments = "".join(_declare("input", q) for q in QUANTITIES.values())
    internal = {
        "Arguments": 'partial function Arguments "What every correlation accepts"\n'
        f"  extends CHTC.Icons.Function;\n{arguments}end Arguments;\n",
        **{helper_name(function): helper(function) for function in sorted(used, key=helper_name)},
    }
    return {
        **_package("Types", "Choices", _types(every, interior)),
        **_package(
            "Functions",
            "The correlations as functions",
            {function_name(c): _function(c) for c in every},
            ("Ranges", "Internal"),
        ),
        **_package(
            "Functions/Ranges",
            "Whether each source covers the arguments",
            {function_name(c): _range_function(c) for c in every},
        ),
        **_package("Functions/Internal", "Helpers, in degrees and degC; they may change", internal),
        **_package(
            "Blocks",
            "The correlations as signal blocks",
            {"Exterior": _SELECTOR, **{block_name(c): _block(c) for c in every}},
            ("BaseClasses",),
        ),
        **_package("Blocks/BaseClasses", "Parts that the blocks share", _base_classes(every, interior)),
    }


def generate_into(library: Path, fitted: Sequence[Correlation]) -> None:
    files = generated_files(fitted)
    for package in GENERATED:
        shutil.rmtree(library / package, ignore_errors=True)
    for name, text in files.items():
        (library / name).parent.mkdir(parents=True, exist_ok=True)
        (library / name).write_bytes(text.encode("ascii"))
