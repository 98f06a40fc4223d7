"""The public classes of a Modelica library, each with what it declares or inherits.

This reads only declarations, in the style of our own library. A full parser would take seconds.
"""

import re
from dataclasses import dataclass, field, replace

_PRIVATE = {"Internal", "BaseClasses", "Icons", "UsersGuide"}
_ONLY_TO_SIMULATE = {"Examples", "Validation"}
_STRING_OR_COMMENT = re.compile(r'"(?:[^"\\]|\\.)*"|//[^\n]*|/\*.*?\*/', re.DOTALL)
_HEADING = re.compile(r"(?:partial )?(package|class|model|block|function|connector|record|type) (\w+) ?(=)?")
_SECTION = re.compile(r"(?:initial )?(public|protected|equation|algorithm)\b")
_DECLARATION = re.compile(r"((?:(?:final|parameter|constant|input|output|flow) )*)([\w.]+) (\w+)")


@dataclass(frozen=True)
class _Element:
    role: str
    unit: str | None
    value: str
    is_conditional: bool


@dataclass(frozen=True)
class _Extends:
    base: str
    values: dict[str, str]


@dataclass
class _Class:
    kind: str
    literals: list[str] | None = None
    members: dict[str, _Element | _Extends] = field(default_factory=dict)


def _statements(source):
    """Without strings, comments and annotations. A unit stays, in angle brackets."""
    source = re.sub(r'\bunit="(.*?)"', r"unit=<\1>", source)
    for statement in _STRING_OR_COMMENT.sub(" ", source).split(";"):
        yield " ".join(re.split(r"\bannotation\b", statement)[0].split())


def _without_brackets(text):
    while (shorter := re.sub(r"\([^()]*\)|\[[^][]*\]|\{[^{}]*\}", "§", text)) != text:
        text = shorter
    return text


def _element(prefixes, kind, statement):
    connector = re.search(r"(Input|Output|Port)$", kind)
    unit = re.search(r"^[^=]*\(.*?\bunit=<(.*?)>", statement)
    declared, _, value = _without_brackets(statement).partition("=")
    return _Element(
        role=prefixes.strip() or (f"{connector[1].lower()} connector" if connector else "variable"),
        unit=unit and unit[1],
        value=value.strip(),
        is_conditional=" if " in declared,
    )


def _extends(base, modifiers):
    pairs = (item.partition("=") for item in _without_brackets(modifiers).split(","))
    return _Extends(base, {name.strip(): value.strip() for name, _, value in pairs})


def _classes_in(source):
    """Each class of one file, with its own public members."""
    classes, path, public = {}, [], True
    for statement in _statements(source):
        if statement.startswith("within"):
            path = statement.split()[1:]
            continue
        while heading := _HEADING.match(statement):
            path, public, statement = [*path, heading[2]], True, statement[heading.end() :].strip()
            classes[".".join(path)] = opened = _Class(heading[1])
            if literals := re.match(r"enumeration ?\((.*)\)", statement):
                # A user's fitted correlations follow the catalogue, wherever that ends.
                opened.literals = re.findall(r"\b(?!fitted_)\w+", literals[1])
            if heading[3]:  # a short definition has no end
                path, statement = path[:-1], ""
        if section := _SECTION.match(statement):
            public, statement = section[1] == "public", statement[section.end() :].strip()
        if path and statement == f"end {path[-1]}":
            path, public = path[:-1], True
        elif public and (clause := re.match(r"extends ([\w.]+) ?(?:\((.*)\))?", statement)):
            classes[".".join(path)].members[clause[1]] = _extends(clause[1], clause[2] or "")
        elif public and (declaration := _DECLARATION.match(statement)):
            classes[".".join(path)].members[declaration[3]] = _element(declaration[1], declaration[2], statement)
    return classes


def _elements(name, classes):
    found = {}
    for key, member in classes[name].members.items():
        if isinstance(member, _Element):
            found[key] = member
        else:
            for inherited, element in _elements(member.base, classes).items():
                found[inherited] = replace(element, value=member.values.get(inherited, element.value))
    return found


def _literal(value, classes):
    """A number, a Boolean or a choice, given as such or through a constant. None for any other expression."""
    owner, _, last = value.rpartition(".")
    if owner in classes and last.isidentifier():
        return last if classes[owner].literals else _literal(classes[owner].members[last].value, classes)
    if re.fullmatch(r"-?[\d.]+(e-?\d+)?", value):
        return float(f"{float(value):.10g}")
    return value if value in ("true", "false") else None


def _described(name, classes):
    elements = {} if _ONLY_TO_SIMULATE & set(name.split(".")) else _elements(name, classes)
    found = {"kind": classes[name].kind, "elements": {}, "needs": []}
    for key, element in elements.items():
        is_given = element.role in ("parameter", "input", "input connector")
        default = _literal(element.value, classes) if is_given else None
        facts = {"role": element.role, "unit": element.unit, "default": default}
        found["elements"][key] = {fact: value for fact, value in facts.items() if value is not None}
        if is_given and not (element.value or element.is_conditional):
            found["needs"].append(key)
    if classes[name].literals:
        found["literals"] = classes[name].literals
    if classes[name].kind == "function":
        for role in ("input", "output"):
            found[f"{role}s"] = [key for key, element in elements.items() if element.role == role]
    return found


def public_classes(library):
    classes = {}
    for file in sorted(library.rglob("*.mo")):
        classes |= _classes_in(file.read_text(encoding="utf-8"))
    return {name: _described(name, classes) for name in classes if not _PRIVATE & set(name.split("."))}
