"""Describe whatever a user's program can rest on, as plain data, and find what a later version has lost of it.

A description may only grow. A table may gain keys and a list may gain items at its end. Any other value must stay.
The list under ``needs`` is the exception: it names what a caller must give, so it may only shrink.
"""

import argparse
import functools
import importlib
import inspect
import io
import json
import runpy
import sys
import zipfile
from contextlib import redirect_stdout
from unittest import mock
from xml.etree import ElementTree

import chtc

MODULES = ["chtc", "chtc_harness"]
MODULES += [f"chtc.{name}" for name in ("air", "cfd", "export", "fitting", "moisture", "nusselt", "wind")]


def losses(released, now, place=""):
    """One line for each thing that was released, and is gone or different."""
    if isinstance(released, dict) and isinstance(now, dict):
        found = []
        for key, value in released.items():
            if key not in now:
                found.append(f"{place}/{key} is gone")
            elif key == "needs":
                found += [f"{place} now needs {name}" for name in now[key] if name not in value]
            else:
                found += losses(value, now[key], f"{place}/{key}")
        return found
    kept = now[: len(released)] if isinstance(released, list) and isinstance(now, list) else now
    return [] if kept == released else [f"{place} was {released!r}, and is {now!r}"]


def save(description, path):
    """Subjects that are alike share one line."""
    groups = {}
    for subject, content in description.items():
        groups.setdefault(json.dumps(content), []).append(subject)
    lines = [f'{{"subjects": {json.dumps(subjects)}, "have": {content}}}' for content, subjects in groups.items()]
    path.write_text("[\n" + ",\n".join(lines) + "\n]\n", encoding="utf-8")


def load(path):
    return {subject: group["have"] for group in json.loads(path.read_bytes()) for subject in group["subjects"]}


def signature(function):
    every = [p for p in inspect.signature(function).parameters.values() if not p.name.startswith("_")]
    named = [p for p in every if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)]
    return {
        "positions": [p.name for p in named if p.kind != p.KEYWORD_ONLY],
        "keywords": {p.name: {} if p.default is p.empty else {"default": repr(p.default)} for p in named},
        "needs": [p.name for p in named if p.default is p.empty],
    }


def members(value):
    found = {name: getattr(value, name) for name in dir(value) if not name.startswith("_")}
    return {name: signature(member) if inspect.ismethod(member) else {} for name, member in found.items()}


def python_names():
    found = {}
    for module in map(importlib.import_module, MODULES):
        for name in module.__all__:
            value, content = getattr(module, name), {}
            if inspect.isfunction(value):
                content = signature(value)
            elif inspect.isclass(value):
                content = {"bases": {base.__name__: {} for base in value.__mro__[1:]}}
            found[f"{module.__name__}.{name}"] = content
    return found | {f"chtc.get({name})": {"kind": chtc.get(name).kind} for name in chtc.names()}


def _joined(a, b):
    if isinstance(a, dict) and isinstance(b, dict):
        return a | {key: _joined(a.get(key), value) for key, value in b.items()}
    return b


def shape(data):
    """The keys of JSON data, and the kind of each value. The items of a list are taken together."""
    if isinstance(data, dict):
        return {key: shape(value) for key, value in data.items() if value is not None}
    if isinstance(data, list | tuple):
        tables = [shape(item) for item in data if isinstance(item, dict)]
        return {"[]": functools.reduce(_joined, tables, {})}
    return "text" if isinstance(data, str) else "switch" if isinstance(data, bool) else "number"


def command(*arguments):
    """Run the command line in this process, and give what it prints."""
    with mock.patch.object(sys, "argv", ["chtc", *map(str, arguments)]), redirect_stdout(io.StringIO()) as printed:
        try:
            runpy.run_module("chtc_harness", run_name="__main__")
        except SystemExit as stop:
            assert not stop.code, (arguments, printed.getvalue())
    return printed.getvalue()


def _arguments_of(*words):
    with mock.patch.object(argparse.ArgumentParser, "print_help", autospec=True) as print_help:
        command(*words, "--help")
    return print_help.call_args.args[0]._actions


def _argument(action):
    """What it must go on accepting. A default of None is worked out later, so it says nothing."""
    found = {"takes no value": {}} if action.nargs in (0, "?", "*") else {}
    found |= {"takes one value": {}} if action.nargs != 0 else {}
    found |= {"takes many values": {}} if action.nargs in ("+", "*") else {}
    return found | ({"default": action.default} if action.default and action.default != argparse.SUPPRESS else {})


def commands():
    names = next(action.choices for action in _arguments_of() if action.nargs == argparse.PARSER)
    found = {}
    for words in [(), *((name,) for name in names)]:
        actions = _arguments_of(*words)
        arguments = {f"word {i + 1}": a for i, a in enumerate(a for a in actions if not a.option_strings)}
        arguments |= {flag: action for action in actions for flag in action.option_strings}
        needs = [name for name, action in arguments.items() if action.required and action.nargs != "*"]
        found[" ".join(["chtc", *words])] = {name: _argument(a) for name, a in arguments.items()} | {"needs": needs}
    return found


def _variable(element):
    kind = element[0]
    found = {"causality": element.get("causality"), "type": kind.tag}
    found |= {key: kind.get(key) for key in ("unit", "declaredType") if key in kind.attrib}
    if found["causality"] == "parameter":
        start = kind.get("start")
        found["start"] = start if kind.tag == "Boolean" else float(f"{float(start):.12g}")
    return found


def fmu(file):
    """Local variables are the FMU's own business."""
    with zipfile.ZipFile(file) as archive:
        root = ElementTree.fromstring(archive.read("modelDescription.xml"))
    interfaces = [element for element in root if element.tag in ("CoSimulation", "ModelExchange")]
    abilities = ("canGet", "canSerialize", "canHandle", "canInterpolate", "provides")
    offers = {
        i.tag: {key: {} for key, value in i.items() if value == "true" and key.startswith(abilities)}
        for i in interfaces
    }
    public = [v for v in root.iter("ScalarVariable") if v.get("causality") in ("input", "output", "parameter")]
    enumerations = [(kind.get("name"), list(kind.iter("Item"))) for kind in root.iter("SimpleType")]
    return {
        "offers": offers,
        "variables": {variable.get("name"): _variable(variable) for variable in public},
        "needs": [variable.get("name") for variable in public if variable.get("causality") == "input"],
        "enumerations": {name: [f"{i.get('value')} {i.get('name')}" for i in items] for name, items in enumerations},
    }
