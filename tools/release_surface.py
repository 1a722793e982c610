"""The names that users can rely on, read from whichever bridgerate is importable.

Everything is gathered as sections of `{where: [names]}`, so that one rule compares any two
releases: a name that was there must still be there.
"""

import csv
import dataclasses
import inspect
import io
import json
import shlex
from collections.abc import Iterable, Iterator
from contextlib import redirect_stderr, redirect_stdout
from enum import EnumType
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple, get_args, get_type_hints

import pydantic
import typer

import bridgerate
from bridgerate import basis, cli, data

Section = dict[str, list[str]]
Names = Iterable[tuple[str, str]]  # each as (where, name)

# Result keys whose values are names that programs match, and do not follow from the numbers.
_NAMING_KEYS = {
    "assess.checks[]": ("member", "limit_state"),
    "assess.ratings[]": ("member", "limit_state", "method", "level"),
    "assess.classes[]": ("method", "level", "vehicle_type"),
    "assess.redundancy[]": ("limit_state",),
    "assess.thresholds[]": ("verdict",),
    "batch.rows[]": ("status", "error_kind"),
    "screen.rows[]": ("status",),
}


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


def run(line: str) -> Outcome:
    """Run a command line in this process and in the current folder."""
    out, err = io.TextIOWrapper(io.BytesIO(), encoding="utf-8"), io.StringIO()
    status = 0
    with redirect_stdout(out), redirect_stderr(err):
        try:
            cli.main(shlex.split(line))
        except SystemExit as stop:
            status = int(stop.code or 0)
    out.seek(0)
    return Outcome(status, out.read(), err.getvalue())


def section(names: Names) -> Section:
    """The names under each place, once each and in the order met."""
    grouped: dict[str, dict[str, None]] = {}
    for where, name in names:
        grouped.setdefault(where, {})[name] = None
    return {where: list(listed) for where, listed in grouped.items()}


def interface() -> dict[str, Section]:
    """The Python API, the commands, and the names of factors, methods and vehicles."""
    return {
        "python": section(_python()),
        "commands": section(_commands()),
        "names": section(_names()),
    }


def _python() -> Iterator[tuple[str, str]]:
    for name in bridgerate.__all__:
        yield "__all__", name
        public = getattr(bridgerate, name)
        if inspect.isclass(public):
            yield from ((f"{name} is a", base.__name__) for base in public.__mro__[1:-1])
        elif inspect.isfunction(public):
            for position, argument in enumerate(inspect.signature(public).parameters.values(), 1):
                where = f"{name}({argument.name})"
                if argument.kind is not argument.POSITIONAL_ONLY:
                    yield where, "by keyword"
                if argument.kind is not argument.KEYWORD_ONLY:
                    yield where, f"at position {position}"
                if argument.default is not argument.empty:
                    yield where, f"default {argument.default!r}"


def _commands() -> Iterator[tuple[str, str]]:
    program: Any = typer.main.get_command(cli.app)
    yield from (("bridgerate", name) for name in program.commands)
    yield from (("bridgerate", flag) for flag in program.context_settings["help_option_names"])
    for name, command in {"bridgerate": program, **program.commands}.items():
        arguments = [given for given in command.params if given.param_type_name == "argument"]
        types = get_type_hints(inspect.unwrap(command.callback))
        for given in command.params:
            if given in arguments:
                where = f"{name} argument {arguments.index(given) + 1}"
                yield where, "value"
            else:
                where = f"{name} {given.opts[0]}"
                yield where, "flag" if given.is_flag else "value"
                yield from ((where, flag) for flag in [*given.opts[1:], *given.secondary_opts])
            if given.multiple or given.nargs == -1:
                yield where, "repeatable"
            if not given.required:
                yield where, "optional" if given.default is None else f"default {given.default}"
            for kind in (types[given.name], *get_args(types[given.name])):
                if isinstance(kind, EnumType):
                    yield from ((where, f"choice {word.value}") for word in kind)


def _names() -> Iterator[tuple[str, str]]:
    yield from (("bridge factors", name) for name in basis.default_factors())
    for group in data.load("wind"):
        yield from (("wind factors", name) for name in group["values"])
    for vehicle in json.loads(run("vehicle --format json").out)["vehicles"]:
        yield "vehicles", vehicle["name"]
    yield from (("methods", name) for name in _choices("assess examples/t-beam.yaml --method ?"))
    yield from (("starters", name) for name in starters())


def starters() -> list[str]:
    """The types that `init` takes."""
    return _choices("init ?")


def _choices(line: str) -> list[str]:
    """The names that a command offers when it is given a wrong one."""
    return run(line).err.partition(" one of ")[2].strip().split(", ")


def file_keys() -> dict[str, Section]:
    """Every key of every kind of file, those that are required, and the choices of each.

    A place is the path of keys down to it, with a bridge's type in brackets.
    """
    facts = [
        fact
        for kind, schema in json.loads(run("schema").out).items()
        for fact in _schema_facts(kind, schema, schema.get("$defs", {}))
    ]
    return {
        title: section((where, name) for sort, where, name in facts if sort == title)
        for title in ("keys", "required", "choices")
    }


def _schema_facts(
    where: str, schema: dict[str, Any], models: dict[str, Any]
) -> Iterator[tuple[str, str, str]]:
    if "$ref" in schema:
        schema = models[schema["$ref"].rpartition("/")[2]]
    if "discriminator" in schema:
        for kind, model in schema["discriminator"]["mapping"].items():
            yield from _schema_facts(f"{where}({kind})", {"$ref": model}, models)
        return
    for word in schema.get("enum", [schema["const"]] if "const" in schema else []):
        yield "choices", where, str(word)
    yield from (("required", where, key) for key in schema.get("required", ()))
    for key, inner in schema.get("properties", {}).items():
        yield "keys", where, key
        yield from _schema_facts(f"{where}.{key}", inner, models)
    if isinstance(schema.get("additionalProperties"), dict):
        yield from _schema_facts(f"{where}.*", schema["additionalProperties"], models)
    forms = [form for key in ("anyOf", "oneOf", "prefixItems") for form in schema.get(key, ())]
    for form in [*forms, *filter(None, [schema.get("items")])]:
        yield from _schema_facts(where, form, models)


def results(lines: Iterable[str]) -> tuple[dict[str, int], dict[str, Section]]:
    """Each command line's exit status, and the JSON keys and CSV columns that they all give."""
    statuses, keys, columns, words = {}, [], [], []
    for line in lines:
        command, table = line.split()[0], Path("out.csv")
        table.unlink(missing_ok=True)
        statuses[line], out, _ = run(line)
        if out.startswith("{"):
            for where, key, value in _json_keys(command, json.loads(out)):
                keys.append((where, key))
                if key in _NAMING_KEYS.get(where, ()) and isinstance(value, str):
                    words.append((f"{where}.{key}", value))
        if table.exists():
            header = next(csv.reader(table.read_text(encoding="utf-8-sig").splitlines()))
            columns += [(command, column) for column in header]
    sections = {"json keys": keys, "json values": words, "csv columns": columns}
    return statuses, {title: section(names) for title, names in sections.items()}


def _json_keys(where: str, content: Any) -> Iterator[tuple[str, str, Any]]:
    if isinstance(content, list):
        for item in content:
            yield from _json_keys(f"{where}[]", item)
    elif isinstance(content, dict):
        for key, value in content.items():
            yield where, key, value
            yield from _json_keys(f"{where}.{key}", value)


def attributes(calls: Iterable[dict[str, Any]]) -> dict[str, Section]:
    """The fields and properties of what each call returns, and of the error if it raises one."""
    facts = []
    for call in calls:
        function = call["function"]
        try:
            returned = getattr(bridgerate, function)(*call["arguments"], **call.get("keywords", {}))
        except bridgerate.InputError as error:
            facts += _attributes("InputError.faults", error.faults)
        else:
            facts += _attributes(f"{function}()", returned)
    return {
        title: section((where, name) for sort, where, name in facts if sort == title)
        for title in ("fields", "properties")
    }


def _attributes(where: str, value: Any) -> Iterator[tuple[str, str, str]]:
    if isinstance(value, tuple | list):
        for item in value:
            yield from _attributes(f"{where}[]", item)
        return
    if isinstance(value, pydantic.BaseModel):
        fields = list(type(value).model_fields)
    elif dataclasses.is_dataclass(value):
        fields = [field.name for field in dataclasses.fields(value)]
    else:
        return
    if where.endswith(".superstructure"):
        where = f"{where}({value.type})"
    for name in fields:
        yield "fields", where, name
        yield from _attributes(f"{where}.{name}", getattr(value, name))
    for name in dir(type(value)):
        public = not name.startswith("_") and name not in vars(pydantic.BaseModel)
        if public and isinstance(
            inspect.getattr_static(type(value), name), property | cached_property
        ):
            yield "properties", where, name
