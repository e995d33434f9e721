"""10,000 scalar nodes in 10 layers, against the same arithmetic as plain Python."""

import itertools
import math
import random
import tempfile
from pathlib import Path

from timing import best_times, report

import calcgraph

LAYERS, WIDTH = 10, 1000


def formulas():
    """Each node mixes two of the layer before, so the total needs every node."""
    chance = random.Random(1)
    found = {f"n0_{i}": f"scale * {1 + i / WIDTH} + offset * 0.25" for i in range(WIDTH)}
    for layer, i in itertools.product(range(1, LAYERS), range(WIDTH)):
        other = chance.randrange(WIDTH)
        found[f"n{layer}_{i}"] = f"n{layer - 1}_{i} * 0.5 + n{layer - 1}_{other} * 0.25"
    return found | {"total": " + ".join(f"n{LAYERS - 1}_{i}" for i in range(WIDTH))}


def as_python(nodes):
    lines = [f" {name} = {formula}" for name, formula in nodes.items()]
    names = {}
    exec("\n".join(["def plain(scale, offset):", *lines, " return total"]), names)
    return names["plain"]


def as_case(nodes, folder):
    lines = [f"  {name}: {{formula: {formula}}}" for name, formula in nodes.items()]
    head = ["inputs: {scale: {default: 1}, offset: {default: 2}}", "outputs: [total]", "nodes:"]
    (folder / "model.yaml").write_text("\n".join([*head, *lines]))
    (folder / "case.yaml").write_text("model: ./model.yaml")
    return folder / "case.yaml"


def main():
    nodes, scales = formulas(), itertools.count(2)
    plain = as_python(nodes)
    with tempfile.TemporaryDirectory() as folder:
        case = as_case(nodes, Path(folder))
        study = calcgraph.load(case)

        def change_and_read():
            study.set(scale=next(scales))
            return study["total"]

        times = best_times(40, plain_python=lambda: plain(1.0, 2.0), set_and_read=change_and_read)
        assert len(study.recomputed) == len(nodes)
        assert math.isclose(study["total"].m, plain(study["scale"].m, 2.0), rel_tol=1e-12)
        report("Full evaluation, after a change that reaches every node", times, "plain_python")

        times = best_times(
            4,
            plain_python=(lambda: as_python(nodes), lambda fresh: fresh(1.0, 2.0)),
            first_read=(lambda: calcgraph.load(case), lambda fresh: fresh["total"]),
        )
        report("Full evaluation, the first time after loading or compiling", times, "plain_python")


if __name__ == "__main__":
    main()
