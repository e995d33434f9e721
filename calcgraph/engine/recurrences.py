"""Write a recurrence as one loop along its axis.

Whatever does not depend on the recurrence is computed once, as a whole series, and read by step.
"""

from __future__ import annotations

from collections.abc import Container

from calcgraph.engine.codegen import Code, Layout, Writer, constant_value
from calcgraph.engine.ordering import Recurrence
from calcgraph.engine.runtime.axes import SCENARIO
from calcgraph.formula import expressions as ex
from calcgraph.formula.types import Axes, joined, without


class LoopWriter(Writer):
    def __init__(
        self, layout: Layout, careful: bool, ready: Container[str], recurrence: Recurrence
    ) -> None:
        super().__init__(layout, careful, ready)
        self.recurrence, self.axis = recurrence, recurrence.axis
        self.members = {member.name: f"m{n}" for n, member in enumerate(recurrence.members)}
        self.whole = Writer(layout, careful, ready)
        self.whole.on_demand = self.on_demand
        self.before_loop: list[str] = []
        self.hoisted: dict[tuple[str, bool], str] = {}
        self.lag = 0
        self.in_branch = False

    def body(self) -> list[str]:
        """The lines of a function that returns each member's series."""
        steps, results = [], []
        for member in self.recurrence.members:
            assert member.expr is not None
            axes = self.member_axes(member.name, member.type.axes)
            value = self.filled(self.write(member.expr), without(axes, self.axis))
            held = self.members[member.name]
            steps.append(f"  {held}.append({value})")
            results.append(f"stacked({held}, {axes.index(self.axis)}, {self.shape(axes)}), ")
        return [
            f"h = [None] * {len(self.hoisted)}",
            *self.before_loop,
            *(f"{held} = []" for held in self.members.values()),
            f"for i in range(len({self.read(self.axis)})):",
            *steps,
            f"return ({''.join(results)})",
        ]

    def member_axes(self, name: str, axes: Axes) -> Axes:
        return ((SCENARIO,) if name in self.layout.wide else ()) + axes

    def axes_here(self, axes: Axes) -> Axes:
        return without(axes, self.axis)

    @property
    def step(self) -> str:
        return f"i - {self.lag}" if self.lag else "i"

    def write(self, expr: ex.Expr) -> Code:
        is_fixed = not any(name in self.members for name in expr.names())
        if is_fixed and constant_value(expr) is None and not isinstance(expr, ex.NoValue):
            return self.by_step(self.whole.write(expr))
        return super().write(expr)

    def by_step(self, code: Code) -> Code:
        if self.axis not in code.axes:
            return self.once(code)
        steps = self.hoist(f"rows({code.text}, {code.axes.index(self.axis)})")
        return Code(f"{steps}[{self.step}]", without(code.axes, self.axis))

    def once(self, code: Code) -> Code:
        if self.waits(code.text):
            return Code(f"{self.hoist(f'[{code.text}]')}[0]", code.axes)
        return Code(self.hoist(code.text), code.axes)

    def waits(self, text: str) -> bool:
        """On a branch, a value is computed when the branch is first taken, if ever."""
        return self.in_branch and not (text.startswith("v[") and text[2:-1].isdigit())

    def hoist(self, text: str) -> str:
        key = text, self.waits(text)
        if key not in self.hoisted:
            place = len(self.hoisted)
            if self.waits(text):
                self.hoisted[key] = f"(h[{place}] or kept(h, {place}, {text}))"
            else:
                self.hoisted[key] = f"h{place}"
                self.before_loop.append(f"h{place} = {text}")
        return self.hoisted[key]

    def branch(self, expr: ex.Expr) -> Code:
        outer, self.in_branch = self.in_branch, True
        code = self.write(expr)
        self.in_branch = outer
        return code

    def series(self, expr: ex.Expr, axis: str) -> Code:
        return self.once(self.whole.write(expr)) if axis == self.axis else self.write(expr)

    def reference(self, expr: ex.Ref) -> Code:
        if expr.name in self.unknowns and not self.lag:
            return self.unknowns[expr.name]
        axes = self.axes_here(self.member_axes(expr.name, expr.type.axes))
        return Code(f"{self.members[expr.name]}[{self.step}]", axes)

    def previous(self, expr: ex.Prev) -> Code:
        if expr.axis != self.axis:
            return super().previous(expr)
        start, step = self.write(expr.args[1]), self.step
        self.lag += 1
        earlier = self.write(expr.args[0])
        self.lag -= 1
        axes = joined((earlier.axes, start.axes))
        return Code(
            f"({self.filled(earlier, axes)} if {step} else {self.filled(start, axes)})", axes
        )
