"""Load and check a model of 10,000 nodes, against only parsing its YAML."""

from pathlib import Path

from layered_graph import INPUTS, WIDTH, as_case, as_model, as_python, formulas
from table import compared, tenfold
from timing import Contender, race
from worker import Trial


def with_calcgraph(width, documented):
    import calcgraph

    # Late imports and the unit registry are a fixed cost, which would hide a cost above linear.
    calcgraph.load(as_case(formulas(1), documented)).check()
    case = as_case(formulas(width), documented)

    def work(turn):
        study = calcgraph.load(case)
        study.check()
        return study

    return Trial(work, lambda study: [study["total"].m])


def with_ruamel(width, documented):
    from ruamel.yaml import YAML

    loader, path = YAML(typ="safe", pure=False), Path("model.yaml")
    assert loader.Parser.__name__ == "CParser", "ruamel.yaml.clib is missing"
    loader.load(as_model(formulas(1), documented))
    path.write_text(as_model(formulas(width), documented))

    def answer(model):
        nodes = {name: node["formula"] for name, node in model["nodes"].items()}
        return [as_python(nodes)(**INPUTS)]

    return Trial(lambda turn: loader.load(path.read_text()), answer)


def measure(options):
    ours, loader, small, bare, bare_loader = race(
        options,
        3,
        Contender("calcgraph", with_calcgraph, (WIDTH, True)),
        Contender("ruamel.yaml's C loader", with_ruamel, (WIDTH, True)),
        Contender("calcgraph", with_calcgraph, (WIDTH // 10, True), question="small"),
        Contender("calcgraph", with_calcgraph, (WIDTH, False)),
        Contender("ruamel.yaml's C loader", with_ruamel, (WIDTH, False)),
        fresh=True,
    )
    work = "Load and check 10,000 nodes with unit, label and source"
    return [
        compared(work, ours, loader, at_most=4),
        tenfold(work, ours, small, "1,000 nodes"),
        compared("The same, with formulas only", bare, bare_loader, at_most=4),
    ]
