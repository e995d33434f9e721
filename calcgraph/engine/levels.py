"""Run a large graph of single values at close to the speed of plain Python.

The evaluator's bookkeeping costs many times a node's arithmetic. So the nodes that a result
always needs are sorted into levels, none of which reads its own kind; a level that is dirty
throughout runs as one function, and its bookkeeping is done on arrays. Exactly the same nodes
run as would one by one.
"""

from __future__ import annotations

import math
import operator
from collections import Counter
from collections.abc import Sequence

import numpy as np

from calcgraph.engine.evaluator import Evaluator, strict_arithmetic
from calcgraph.engine.graph import reachable
from calcgraph.engine.program import Program

_LARGE = 500  # nodes; below this, planning costs more than it saves
_SMALLEST_LEVEL = 32
_MOST_PLANS = 16


class _Level:
    def __init__(self, program: Program, slots: list[int]) -> None:
        tasks = program.tasks
        self.slots, self.index = slots, np.array(slots)
        self.values_in = operator.itemgetter(*slots)
        lines = (tasks[slot].source.replace("return", f"v[{slot}] =", 1) for slot in slots)
        self.function = program.define(["\n ".join(lines)])[0]
        self.operands = {operand for slot in slots for operand in tasks[slot].needs}
        self.users = np.array([user for slot in slots for user in tasks[slot].needed_by], dtype=int)
        self.used = np.repeat(np.arange(len(slots)), [len(tasks[slot].needed_by) for slot in slots])

    def refresh(self, evaluator: Evaluator) -> None:
        dirty = np.frombuffer(evaluator.dirty, dtype=np.uint8)
        waiting = self.index[dirty[self.index] != 0]
        if len(waiting) < len(self.slots) or not self._run_together(evaluator):
            for slot in waiting.tolist():
                evaluator.run(slot, evaluator.tasks[slot])
        np.frombuffer(evaluator.stale, dtype=np.uint8)[self.index] = 0

    def _run_together(self, evaluator: Evaluator) -> bool:
        values, void = evaluator.values, evaluator.void
        if void and not (void.isdisjoint(self.operands) and void.isdisjoint(self.slots)):
            return False
        old, done = self.values_in(values), False
        try:
            self.function(values, values.__getitem__)
            new = self.values_in(values)
            done = math.isfinite(sum(new))
        except (ArithmeticError, ValueError):
            pass
        finally:
            if not done:
                for slot, value in zip(self.slots, old, strict=True):
                    values[slot] = value
        if not done:
            return False
        changed = np.frombuffer(bytes(map(operator.ne, old, new)), dtype=bool)
        # Those who read a value on a branch know it by identity.
        for number in np.flatnonzero(~changed).tolist():
            values[self.slots[number]] = old[number]
        dirty = np.frombuffer(evaluator.dirty, dtype=np.uint8)
        dirty[self.users[changed[self.used]]] = 1
        dirty[self.index] = 0
        evaluator.ran += self.slots
        return True


class Planner:
    """Refreshes results, by levels for those that are declared outputs or have proved costly."""

    def __init__(self, evaluator: Evaluator, outputs: Sequence[int]) -> None:
        self.evaluator = evaluator
        self._plans: dict[tuple[int, ...], list[_Level | list[int]]] = {}
        self._costly: Counter[tuple[int, ...]] = Counter()
        if len(evaluator.tasks) > _LARGE:
            self._plans[tuple(outputs)] = self._plan(outputs)

    def refresh(self, slots: tuple[int, ...]) -> None:
        evaluator = self.evaluator
        if not any(evaluator.stale[slot] for slot in slots):
            return
        if slots in self._plans and evaluator.stale.count(1) > _LARGE:
            with strict_arithmetic():
                for step in self._plans[slots]:
                    step.refresh(evaluator) if isinstance(step, _Level) else evaluator.refresh(step)
            return
        before = len(evaluator.ran)
        evaluator.refresh(slots)
        if len(evaluator.ran) - before > _LARGE and len(self._plans) < _MOST_PLANS:
            self._costly[slots] += 1
            if self._costly[slots] == 2:
                self._plans[slots] = self._plan(slots)

    def _plan(self, targets: Sequence[int]) -> list[_Level | list[int]]:
        program = self.evaluator.program
        tasks = program.tasks
        depth: dict[int, int] = {}
        levels: dict[int, list[int]] = {}
        for slot in sorted(reachable(targets, lambda slot: tasks[slot].needs)):
            depth[slot] = 1 + max((depth[operand] for operand in tasks[slot].needs), default=0)
            if not tasks[slot].is_leaf:
                levels.setdefault(depth[slot], []).append(slot)
        plan: list[_Level | list[int]] = [[]]
        for _, slots in sorted(levels.items()):
            plain = [slot for slot in slots if tasks[slot].is_single and not tasks[slot].may_need]
            if len(plain) >= _SMALLEST_LEVEL:
                plan += [_Level(program, plain), sorted(set(slots) - set(plain))]
            elif isinstance(plan[-1], list):
                plan[-1] += slots
        return plan
