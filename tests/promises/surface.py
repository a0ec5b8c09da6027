"""Everything that a program can rely on, as lines of text.

`python tests/promises/surface.py` adds what is new to the record. It never takes a line out.
"""

import contextlib
import inspect
import io
import json
import typing
from pathlib import Path

import attrs
import typer

import keelrule
from keelrule.cli.main import application, run
from keelrule.rulebook.compile import facts, files, versions
from keelrule.rulebook.loading import load_rulebook
from keelrule.web.app import create_app

HERE = Path(__file__).parent
RECORD = HERE / "surface.txt"
SHIP, FLEET = HERE / "stored" / "ship.yaml", HERE / "stored" / "fleet.csv"
BARGE = HERE / "stored" / "with-hull" / "ship.yaml"
DAY = ("--as-of", "2026-12-21")
RUNS = [
    ("regime", SHIP, *DAY),
    ("applies", SHIP, *DAY),
    ("check", SHIP, *DAY),
    ("hull", BARGE, "--draught", "5"),
    ("gz", BARGE, "--draught", "5", "--kg", "6", "--flood", "Middle"),
    ("limits", BARGE, "--draught", "5", *DAY),
    ("explain", SHIP, "double-bottom-height", *DAY),
    ("checklist", SHIP, *DAY),
    ("cases", SHIP, *DAY),
    ("index", SHIP, *DAY),
    ("audit", SHIP, HERE / "stored" / "altered.yaml", "--started", "2026-03-01"),
    ("fleet", FLEET, *DAY),
    ("deadlines", FLEET, *DAY),
    ("impact", FLEET, "--rules", HERE / "stored" / "rules", *DAY),
    ("diff", "solas-2009", "solas-2020", "--type", "passenger ship", *DAY),
    ("history", "attained-index", *DAY),
    ("amendments", "MSC.421(98)", *DAY),
    ("rules", "attained-index"),
    ("facts", "wells"),
    ("coverage", "9"),
    ("lint", HERE / "stored" / "rules"),
]
_KEYED_BY_DATA = ("values", "missing", "verdicts", "labels")


def python_api():
    seen = set()

    def of_class(cls):
        if attrs.has(cls) and cls not in seen:
            seen.add(cls)
            for field in attrs.fields(cls):
                if field.name.startswith("_") or field.metadata.get("internal"):
                    continue
                yield f"python {cls.__name__}.{field.name}"
                for inner in (field.type, *typing.get_args(field.type)):
                    if getattr(inner, "__module__", "") == "keelrule.assess.results":
                        yield from of_class(inner)

    for name in keelrule.__all__:
        thing = getattr(keelrule, name)
        yield f"python {name}"
        if inspect.isclass(thing):
            yield from of_class(thing)
            yield from (f"python {name}.{key}" for key in vars(thing) if _is_method(thing, key))
            continue
        for place, parameter in enumerate(inspect.signature(thing).parameters.values()):
            how = "keyword" if parameter.kind == parameter.KEYWORD_ONLY else f"place {place}"
            yield f"python {name}({parameter.name}) {how}"
            if parameter.default is not parameter.empty:
                yield f"python {name}({parameter.name}) may be left out"
    yield from (f"python Verdict {verdict.value}" for verdict in keelrule.Verdict)


def _is_method(cls, key):
    return key[0] != "_" and (
        inspect.isfunction(vars(cls)[key]) or isinstance(vars(cls)[key], property)
    )


def command_line():
    for name, command in typer.main.get_command(application()).commands.items():
        yield f"command {name}"
        for parameter in command.params:
            flags = [flag for flag in parameter.opts if flag.startswith("-")]
            yield from (f"command {name} {flag}" for flag in flags)
            for choice in parameter.type_descriptor.choices or ():
                yield " ".join(["command", name, *flags[:1], str(getattr(choice, "value", choice))])


def json_keys():
    def paths(value, path):
        for item in value if isinstance(value, list) else ():
            yield from paths(item, f"{path}[]")
        for key, inner in value.items() if isinstance(value, dict) else ():
            step = "*" if path.endswith(_KEYED_BY_DATA) else key
            yield f"{path}.{step}"
            yield from paths(inner, f"{path}.{step}") if key != "examples" else ()

    for arguments in RUNS:
        with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.suppress(SystemExit):
            run([*map(str, arguments), "--format", "json"])
        yield from paths(json.loads(out.getvalue()), f"json {arguments[0]} ")


def routes():
    for path, methods in create_app(load_rulebook()).openapi()["paths"].items():
        for method, operation in methods.items():
            yield f"route {method} {path}"
            yield from (
                f"route {method} {path} {p['name']}" for p in operation.get("parameters", ())
            )


def stored_names():
    rulebook = load_rulebook()
    yield from (f"regime {regime.id}" for regime in rulebook.regimes.versions)
    yield from (f"requirement {id}" for id in (*rulebook.requirements, *rulebook.alterations))
    yield from (f"definition {name}" for name in rulebook.definitions if ":" not in name)
    yield from (f"instrument {id}" for id in rulebook.instruments)
    for fact in (f for top in rulebook.facts.values() for f in (top, *top.fields.values())):
        yield f"fact {fact.name} {fact.type.kind} {fact.type.unit.symbol}".strip()
        yield from (f"fact {fact.name} is {option}" for option in fact.options.meanings)
    keys = (
        *files.FILE_KEYS,
        *versions.REQUIREMENT_KEYS,
        *versions.DEFINITION_KEYS,
        *facts.FACT_KEYS,
    )
    yield from (f"rule key {key}" for key in keys)


def surface():
    return {*python_api(), *command_line(), *json_keys(), *routes(), *stored_names()}


def recorded():
    return set(RECORD.read_text(encoding="utf-8").splitlines())


if __name__ == "__main__":
    RECORD.write_text("".join(f"{line}\n" for line in sorted(surface() | recorded())), "utf-8")
