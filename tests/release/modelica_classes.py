"""The public classes of a Modelica library, each with what it declares or inherits.

This reads only declarations, in the style of our own library. A full parser takes ten times as long.
"""

import re

PRIVATE = {"Internal", "BaseClasses", "Icons", "UsersGuide"}
_STRING_OR_COMMENT = re.compile(r'"(?:[^"\\]|\\.)*"|//[^\n]*|/\*.*?\*/', re.DOTALL)
_HEADING = re.compile(
    r"(?:partial |encapsulated )*(package|class|model|block|function|connector|record|type) (\w+) ?(=)?"
)
_SECTION = re.compile(r"(?:initial )?(public|protected|equation|algorithm)\b")
_DECLARATION = re.compile(r"((?:(?:final|parameter|constant|input|output|flow) )*)([\w.]+) (\w+)")
_LITERAL = re.compile(r"= ?(?:CHTC\.Types\.\w+\.)?(true|false|(?<=\.)\w+|-?[\d.]+(?:e-?\d+)?)$")


def _statements(source):
    """Without strings, comments and annotations."""
    for statement in _STRING_OR_COMMENT.sub(" ", source).split(";"):
        yield " ".join(re.split(r"\bannotation\b", statement)[0].split())


def _without_brackets(statement):
    while (shorter := re.sub(r"\([^()]*\)|\[[^][]*\]", "", statement)) != statement:
        statement = shorter
    return statement


def _element(prefixes, kind, statement):
    connector = re.search(r"(Input|Output|Port)$", kind)
    found = {"role": " ".join(prefixes) or (f"{connector[1].lower()} connector" if connector else "variable")}
    has_value_or_condition = re.search(r"=|\bif\b", _without_brackets(statement))
    if found["role"] in ("input", "input connector", "parameter") and not has_value_or_condition:
        found["needed"] = True
    if unit := re.search(r"^[^=]*\(.*?\bunit=<(.*?)>", statement):
        found["unit"] = unit[1]
    if {"parameter", "input"} & set(prefixes) and (default := _LITERAL.search(_without_brackets(statement))):
        found["default"] = default[1] if default[1][0].isalpha() else float(default[1])
    return found


def _declared(source):
    """Each class of one file, with its own public elements. A base class stands among them, as None."""
    classes, path, public = {}, [], True
    for statement in _statements(re.sub(r'\bunit="(.*?)"', r"unit=<\1>", source)):
        if statement.startswith("within"):
            path = statement.split()[1:]
            continue
        while heading := _HEADING.match(statement):
            path, public, statement = [*path, heading[2]], True, statement[heading.end() :].strip()
            classes[".".join(path)] = {"kind": heading[1], "elements": {}}
            if heading[3]:
                if literals := re.match(r"enumeration ?\((.*)\)", statement):
                    # A user's fitted correlations follow the catalogue, wherever that ends.
                    classes[".".join(path)]["literals"] = re.findall(r"\b(?!fitted_)\w+", literals[1])
                path, statement = path[:-1], ""
        if section := _SECTION.match(statement):
            public, statement = section[1] == "public", statement[section.end() :].strip()
        if path and statement == f"end {path[-1]}":
            path, public = path[:-1], True
        elif public and (base := re.match(r"extends ([\w.]+)", statement)):
            classes[".".join(path)]["elements"][base[1]] = None
        elif public and (declaration := _DECLARATION.match(statement)):
            classes[".".join(path)]["elements"][declaration[3]] = _element(
                declaration[1].split(), declaration[2], statement
            )
    return classes


def public_classes(library):
    classes = {}
    for file in sorted(library.rglob("*.mo")):
        classes |= _declared(file.read_text(encoding="utf-8"))

    def elements(name):
        found = {}
        for key, element in classes[name]["elements"].items():
            found |= elements(key) if element is None else {key: element}
        return found

    def described(name):
        own = elements(name)
        if {"Examples", "Validation"} & set(name.split(".")):  # they are there to be simulated, not built upon
            own = {}
        found = classes[name] | {
            "elements": {key: {k: v for k, v in element.items() if k != "needed"} for key, element in own.items()},
            "needs": [key for key, element in own.items() if "needed" in element],
        }
        if found["kind"] == "function":
            for role in ("input", "output"):
                found[f"{role}s"] = [key for key, element in own.items() if element["role"] == role]
        return found

    return {name: described(name) for name in classes if not PRIVATE & set(name.split("."))}
