"""`calcgraph screen` on generated mountains, against pyflwdir's flow routing alone."""

import contextlib
import io
import json
from pathlib import Path

from table import bounded, compared
from timing import Contender, race
from worker import Trial

CELL, FALL = 25, 2500
SMALL, LARGE = (1000, 1000), (3125, 3200)
VALLEY = """
terrain:
  elevation: elevation.tif
  smallest_basin: 1 km^2
  specific_discharge: 40 l/s/km^2
  land_use: {file: land-use.tif, classes: {1: meadow, 2: forest, 3: pasture, 4: rock}}
  power_lines: power-lines.geojson
planning: {longest_plant: 1000 m, shortest_gap: 100 m}
site:
  model: alpine-site
  rules: {environmental_flow: dmv-share-of-mean}
  inputs: {environmental_flow_share: 25 %, energy_price: 0.2 EUR/kWh}
"""


def with_calcgraph(rows, columns):
    import generated_terrain as made
    import numpy as np

    from calcgraph.cli.app import run_command

    ground = made.mountains(rows, columns, CELL, FALL)
    made.write_grid("elevation.tif", ground, CELL)
    made.write_grid("land-use.tif", np.digitize(ground, [0, 1200, 2200, 3000]).astype("u1"), CELL)
    floors = range(made.VALLEY_WIDTH // 2, columns * CELL, made.VALLEY_WIDTH)
    ends = made.NORTH, made.NORTH - rows * CELL
    lines = [[[made.WEST + east, north] for north in ends] for east in floors]
    made.write_shape(Path("power-lines.geojson"), "MultiLineString", lines)
    Path("valley.yaml").write_text(VALLEY)

    def work(turn):
        price = f"energy_price={0.2 + turn * 1e-4} EUR/kWh"
        files = ["-o", "sites.gpkg", "--report", "sites.html"]
        with (
            contextlib.redirect_stdout(io.StringIO()) as printed,
            contextlib.redirect_stderr(io.StringIO()),
            contextlib.suppress(SystemExit),
        ):
            run_command(["screen", "valley.yaml", *files, "--set", price, "--format", "json"])
        return printed.getvalue()

    def answer(printed):
        return [max(each["basin_area_km2"] for each in json.loads(printed)["sites"])]

    return Trial(work, answer)


def with_pyflwdir(rows, columns):
    import generated_terrain as made
    import pyflwdir

    ground = made.mountains(rows, columns, CELL, FALL)
    return Trial(
        lambda turn: pyflwdir.from_dem(ground).upstream_area("cell"),
        lambda cells: [cells.max() * CELL**2 / 1e6],
    )


def measure(options):
    # The lowest intake drains nearly all of the largest basin.
    routing = "pyflwdir's flow routing"
    small, small_routing, large, large_routing = race(
        options,
        3,
        Contender("a tenth of the cells", with_calcgraph, SMALL),
        Contender(routing, with_pyflwdir, SMALL, tolerance=0.05),
        Contender("calcgraph", with_calcgraph, LARGE, question="large", memory="resident"),
        Contender(routing, with_pyflwdir, LARGE, question="large", tolerance=0.05),
    )
    work = "Screen 10 million cells"
    return [
        compared("Screen 1 million cells", small, small_routing, at_most=10),
        compared(work, large, large_routing, at_most=10),
        compared(work, large, small, at_most=15),
        bounded(f"{work}, peak memory", large, 4e9),
    ]
