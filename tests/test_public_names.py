"""What a release has offered, every later one must offer: public_names.txt only ever grows."""

import csv
import io
from pathlib import Path

import click

import borecode
from borecode.web.app import create_app
from command_reference import commands

PROMISED = Path(__file__).with_name("public_names.txt")
ONE_OF_EACH_KIND = ["7014 CD/P4ADBA", "6012", "BS 20/47", "PND 25x5", "FHRF 25", "FLBU 25", "B 50"]
CALCULATIONS = {
    "life": "6012 --radial-kn 6",
    "mounting": "7016CV",
    "frequencies": "7014CV --rpm 1",
    "contact": "N 310 ECP --roller-length-mm 21 --yield-mpa 1500",
    "screw": "PND 25x5 --duty cycle.csv --free-length-mm 900 --support fixed-free",
}
WORKING = ("inputs", "intermediate", "steps")


def keys(value, path):
    if isinstance(value, list):
        return {name for each in value for name in keys(each, path)}
    if not isinstance(value, dict) or path.endswith(WORKING):
        return {path}
    return {path}.union(*(keys(each, f"{path}.{key}") for key, each in value.items()))


def offered(run, run_json):
    def header(*arguments, stdin=None):
        return next(csv.reader(io.StringIO(run(*arguments, stdin=stdin).stdout)))

    names = {f"python {name}" for name in borecode.__all__}
    names |= {f"python calc.{name}" for name in borecode.calc.__all__}
    names |= {f"python identify.{name}" for name, _ in borecode.identify("6205")}
    with borecode.open_catalogue() as catalogue:
        names |= {f"python catalogue.{name}" for name in dir(catalogue) if name[0] != "_"}
        routes = create_app(catalogue).openapi()["paths"]
    names |= {
        f"route {path}?{each['name']}"
        for path in routes
        for each in routes[path]["get"]["parameters"]
    }
    for path, command in commands():
        options = [each for each in command.params if isinstance(each, click.Option)]
        names |= {
            path,
            *(f"{path} {each.name.upper()}" for each in command.params if each not in options),
            *(f"{path} {flag}" for each in options for flag in each.opts + each.secondary_opts),
        }
    names |= {f"view {row['view']}.{row['column']}" for row in run_json("db", "schema")}
    codes = "\n".join([*ONE_OF_EACH_KIND, "EX 70 7CE1 DDM", "?"])
    for command in ("lookup", "decode", "convert", "equivalents"):
        names |= keys(run_json(command, "-", stdin=codes), f"json {command}")
        names |= {f"csv {command}.{name}" for name in header(command, "6012", "--format", "csv")}
    names |= keys(run_json("search", "--bore-mm", 70), "json search")
    names |= {
        f"csv batch.{name}"
        for name in header("batch", "-", "--to", "skf", stdin="Code\n6205 ZZ\n")[1:]
    }
    Path("cycle.csv").write_text("force_n,travel_mm,speed_mm_s\n3000,900,100\n")
    for name, arguments in CALCULATIONS.items():
        names |= keys(run_json("calc", name, *arguments.split()), f"json calc {name}")
    return names


def test_every_promised_name_is_offered_and_no_other(run, run_json, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    promised = set(PROMISED.read_text(encoding="utf-8").splitlines())
    now = offered(run, run_json)
    assert sorted(promised - now) == [], "withdrawn: programs may rely on these"
    assert sorted(now - promised) == [], "new: add them to public_names.txt if they are to stay"
