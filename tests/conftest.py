import json
import textwrap
from dataclasses import dataclass

import pytest
from hypothesis import HealthCheck, settings

import calcgraph
from calcgraph.cli.app import run_command

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _nothing_of_the_users(monkeypatch, tmp_path_factory):
    monkeypatch.delenv("CALCGRAPH_RULESETS", raising=False)
    monkeypatch.setenv("CALCGRAPH_CACHE", str(tmp_path_factory.getbasetemp() / "cache"))
    monkeypatch.setenv("XDG_CONFIG_HOME", "/nonexistent")


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Write a file into an empty folder, which is also the current one."""
    monkeypatch.chdir(tmp_path)

    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write


@pytest.fixture
def study(write):
    """Load a case of a model, each given as YAML without its first line."""

    def study(model, case="", **options):
        write("model.yaml", "model: test\n" + textwrap.dedent(model).lstrip("\n"))
        text = "model: ./model.yaml\n" + textwrap.dedent(case).lstrip("\n")
        return calcgraph.load(write("case.yaml", text), **options)

    return study


@dataclass
class Outcome:
    code: int
    out: str
    err: str


@pytest.fixture
def cli(capsys):
    """Run a command in this process."""

    def cli(*arguments):
        with pytest.raises(SystemExit) as stop:
            run_command([str(each) for each in arguments])
        return Outcome(stop.value.code or 0, *capsys.readouterr())

    return cli


@pytest.fixture
def compute(study):
    """The magnitude of one formula. `series` become inputs over the axis `i`."""

    def compute(formula, unit=None, over=None, type=None, **series):
        keys = {"unit": unit, "over": over, "type": type, "formula": formula}
        node = {key: value for key, value in keys.items() if value}
        inputs = {name: {"over": "i"} for name in series}
        model = {"axes": {"i": {"from_data": "length"}}, "inputs": inputs, "nodes": {"x": node}}
        text = "".join(f"{key}: {json.dumps(value)}\n" for key, value in model.items())
        result = study(text, f"inputs: {json.dumps(series)}")["x"]
        return getattr(result, "magnitude", result)

    return compute
