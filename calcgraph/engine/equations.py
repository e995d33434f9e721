"""Check a node's formula or its equation, and the ends of a range."""

from __future__ import annotations

import re

from calcgraph.errors import error
from calcgraph.files.schema import NodeSpec
from calcgraph.files.values import read_single
from calcgraph.formula.agreement import Scope, in_unit, of_kind
from calcgraph.formula.checker import check
from calcgraph.formula.expressions import Compare, Constant, Expr, Solve
from calcgraph.formula.types import Type, joined
from calcgraph.text import Span

_PLAIN_QUANTITY = re.compile(r"\s*[-+]?[\d.]+(?:[eE][-+]?\d+)?(?:\s+[^\W\d][\w^/()]*|\s*%)?\s*")


def limit(text: str, type_: Type, scope: Scope) -> Expr:
    """An end of a range: a formula, or a plain value as in `between: [0 m, 5]`."""
    single = type_.over(())
    if _PLAIN_QUANTITY.fullmatch(text):
        return Constant(single, Span.whole(text), (), read_single(text, single, single.unit))
    return in_unit(check(text, scope), type_.unit)


def formula_or_equation(spec: NodeSpec, unknown: str, type_: Type, scope: Scope) -> Expr:
    if spec.formula is not None:
        return check(spec.formula, scope)
    assert spec.solve is not None
    if type_.kind != "quantity":
        raise error("only a quantity can be solved for", spec.solve)
    equation = check(spec.solve, scope)
    if not (isinstance(equation, Compare) and equation.operator == "=="):
        raise error("'solve' needs an equation", equation.span, "Write it as left == right.")
    of_kind(equation.args[0], "quantity")
    args = (*equation.args, *(limit(end, type_, scope) for end in spec.between))
    axes = joined([type_.axes, *(arg.type.axes for arg in args)])
    return Solve(type_.over(axes), Span.whole(spec.solve), args, unknown)
