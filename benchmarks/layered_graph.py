"""A graph of arithmetic in 10 layers, and its spelling as Python and as a calcgraph case."""

import itertools
import random
import re
from pathlib import Path

LAYERS, WIDTH = 10, 1000
INPUTS = {"scale": 1.0, "offset": 2.0, "nudge": 0.0}


def formulas(width=WIDTH):
    """Each node mixes two of the layer before, so the total needs every node.

    `scale` and `offset` reach all of them, and `nudge` as near to 1 % as one node does.
    """
    chance = random.Random(1)
    nodes = {f"n0_{i}": f"scale * {1 + i / width} + offset * 0.25" for i in range(width)}
    for layer, i in itertools.product(range(1, LAYERS), range(width)):
        other = chance.randrange(width)
        nodes[f"n{layer}_{i}"] = f"n{layer - 1}_{i} * 0.5 + n{layer - 1}_{other} * 0.25"
    nodes["total"] = " + ".join(f"n{LAYERS - 1}_{i}" for i in range(width))
    reach = _reach(nodes)
    nodes[min(nodes, key=lambda name: abs(reach[name] - width * LAYERS / 100))] += " + nudge"
    return nodes


def used_by(formula):
    return list(dict.fromkeys(re.findall(r"\b[a-z]\w*", formula)))


def _reach(nodes):
    reached = {name: {name} for name in (*INPUTS, *nodes)}
    for name, formula in reversed(nodes.items()):
        for used in used_by(formula):
            reached[used] |= reached[name]
    return {name: len(names) for name, names in reached.items()}


def changed(name, turn):
    """A value that the input has had in no earlier turn."""
    return INPUTS[name] + (turn + 1) / 8


def as_python(nodes):
    """One function, with a local variable for each node."""
    lines = [f" {name} = {formula}" for name, formula in nodes.items()]
    names = {}
    exec("\n".join([f"def plain({', '.join(INPUTS)}):", *lines, " return total"]), names)
    return names["plain"]


def as_functions(nodes):
    """The source of a function for each node, whose arguments name the nodes that it uses."""
    return "\n".join(
        f"def {name}({', '.join(f'{used}: float' for used in used_by(formula))}) -> float:\n"
        f"    return {formula}\n"
        for name, formula in nodes.items()
    )


def as_model(nodes, documented=False):
    """A `documented` node has a unit, a label and a source, as those of the bundled models do."""
    unit = "unit: kW, " if documented else ""
    inputs = [f"  {name}: {{{unit}default: {value}}}" for name, value in INPUTS.items()]
    lines = ["inputs:", *inputs, "outputs: [total]", "nodes:"]
    for number, (name, formula) in enumerate(nodes.items()):
        lines += [f"  {name}:", f"    formula: {formula}"]
        if documented:
            lines += ["    unit: kW", f"    label: Power {number}", f"    source: Eq. {number}"]
    return "\n".join(lines)


def as_case(nodes, documented=False):
    """Written to the working folder."""
    Path("model.yaml").write_text(as_model(nodes, documented))
    Path("case.yaml").write_text("model: ./model.yaml")
    return Path("case.yaml")
