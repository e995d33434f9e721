"""The layered graph in each tool. A turn gives `name` a new value, and reads the total."""

import importlib
import re
import sys
from pathlib import Path

from layered_graph import INPUTS, as_case, as_functions, as_python, changed, formulas, used_by
from worker import Trial


def inputs_at(name, turn):
    return INPUTS | {name: changed(name, turn)}


def with_python(name):
    plain = as_python(formulas())
    return Trial(lambda turn: plain(**inputs_at(name, turn)))


def with_calcgraph(name, share):
    """`share` is that of the nodes which the change must recompute."""
    import calcgraph

    nodes = formulas()
    study = calcgraph.load(as_case(nodes))
    if share < 1:
        study["total"]

    def work(turn):
        study.set(**{name: changed(name, turn)})
        return study["total"]

    def answer(total):
        assert len(study.recomputed) >= int(share * len(nodes)), len(study.recomputed)
        return [total.m]

    return Trial(work, answer)


def functions_module(nodes):
    Path("graph_functions.py").write_text(as_functions(nodes))
    sys.path.append(str(Path.cwd()))
    return importlib.import_module("graph_functions")


def as_dags(nodes):
    from dags import concatenate_functions

    module = functions_module(nodes)
    return concatenate_functions({name: getattr(module, name) for name in nodes}, targets="total")


def with_dags(name):
    total = as_dags(formulas())
    return Trial(lambda turn: total(**inputs_at(name, turn)))


def with_hamilton(name):
    from hamilton import driver

    graph = driver.Builder().with_modules(functions_module(formulas())).build()
    return Trial(lambda turn: graph.execute(["total"], inputs=inputs_at(name, turn))["total"])


def with_loman(name):
    from loman import Computation

    nodes, graph = formulas(), Computation()
    module = functions_module(nodes)
    for key, value in INPUTS.items():
        graph.add_node(key, value=value)
    for key in nodes:
        graph.add_node(key, getattr(module, key))
    graph.compute_all()

    def work(turn):
        graph.insert(name, changed(name, turn))
        graph.compute_all()
        return graph.value("total")

    return Trial(work)


def with_pycel(name):
    """A layer is a column, and the total is a SUM of the last."""
    from openpyxl import Workbook
    from pycel import ExcelCompiler

    nodes, book = formulas(), Workbook()
    last_layer = used_by(nodes.pop("total"))
    cells = {key: f"Z{row}" for row, key in enumerate((*INPUTS, "total"), 1)}
    for key in nodes:
        layer, row = map(int, key[1:].split("_"))
        cells[key] = f"{chr(ord('A') + layer)}{row + 1}"
    for key, value in INPUTS.items():
        book.active[cells[key]] = value
    for key, formula in nodes.items():
        book.active[cells[key]] = "=" + re.sub(r"\b[a-z]\w*", lambda used: cells[used[0]], formula)
    book.active[cells["total"]] = f"=SUM({cells[last_layer[0]]}:{cells[last_layer[-1]]})"
    sheet = ExcelCompiler(excel=book)
    total, cell = (f"{book.active.title}!{cells[key]}" for key in ("total", name))
    sheet.evaluate(total)

    def work(turn):
        sheet.set_value(cell, changed(name, turn))
        return sheet.evaluate(total)

    return Trial(work)


def with_openfisca(name):
    """A simulation keeps what it has computed, so each turn makes a new one, of one person."""
    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    person = entities.build_entity("person", "persons", "A person", is_person=True)
    system, year = taxbenefitsystems.TaxBenefitSystem([person]), periods.period("2020")
    common = {"value_type": float, "entity": person, "definition_period": periods.DateUnit.YEAR}
    for key in INPUTS:
        system.add_variable(type(key, (variables.Variable,), common))
    for key, formula in formulas().items():
        body = re.sub(r"\b[a-z]\w*", r"person('\g<0>', period)", formula)
        members = common | {"formula": eval(f"lambda person, period: {body}")}
        system.add_variable(type(key, (variables.Variable,), members))

    def work(turn):
        simulation = simulations.SimulationBuilder().build_default_simulation(system, 1)
        for key, value in inputs_at(name, turn).items():
            simulation.set_input(key, year, [value])
        return simulation.calculate("total", year)[0]

    return Trial(work)
