"""Compile generated source with Numba, and keep the machine code between runs.

The cache is keyed by the source. A cache that cannot be read or written is done without.
"""

from __future__ import annotations

import ast
import contextlib
import hashlib
import importlib.util
import itertools
import os
import shutil
import sys
import types
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any

from platformdirs import user_cache_path

from calcgraph.files.disk import write_atomically

_SHORTEST = ContextVar("shortest_loop", default=5_000)  # steps
_SHORTEST_FOR_ONE_RUN = 100_000
_COMPILED: dict[str, Callable[..., Any]] = {}


@contextlib.contextmanager
def for_one_run() -> Iterator[None]:
    """Meanwhile, a loop will not be run again, so it must be far longer to repay loading Numba."""
    token = _SHORTEST.set(_SHORTEST_FOR_ONE_RUN)
    try:
        yield
    finally:
        _SHORTEST.reset(token)


def is_worthwhile(steps: int) -> bool:
    return steps >= _SHORTEST.get() and is_enabled()


def is_enabled() -> bool:
    return os.environ.get("CALCGRAPH_NUMBA") != "0" and _is_installed()


@cache
def _is_installed() -> bool:
    return importlib.util.find_spec("numba") is not None


def as_statements(target: str, expression: str) -> list[str]:
    """`target = expression`, without conditional or named expressions: Numba fails to type some."""
    names = (f"x{number}" for number in itertools.count())

    def lowered(node: Any, lines: list[str]) -> Any:
        if isinstance(node, ast.NamedExpr):
            lines += assigned(node.target.id, node.value)
            return node.target
        if isinstance(node, ast.IfExp):
            name, test = next(names), ast.unparse(lowered(node.test, lines))
            for opening, branch in ((f"if {test}:", node.body), ("else:", node.orelse)):
                lines += [opening, *(f" {line}" for line in assigned(name, branch))]
            return ast.Name(name)
        for key, part in ast.iter_fields(node):
            if isinstance(part, list):
                setattr(node, key, [lowered(each, lines) for each in part])
            elif isinstance(part, ast.AST):
                setattr(node, key, lowered(part, lines))
        return node

    def assigned(name: str, node: ast.expr) -> list[str]:
        lines: list[str] = []
        value = ast.unparse(lowered(node, lines))
        return [*lines, f"{name} = {value}"]

    return assigned(target, ast.parse(expression, mode="eval").body)


def compiled(source: str, name: str, sample: tuple[Any, ...]) -> Callable[..., Any] | None:
    """The function `name` of `source`, for arguments like `sample`; None where Numba cannot."""
    try:
        import numba
    except ImportError:
        return None
    source = "from __future__ import annotations\n" + source
    key = hashlib.sha256(source.encode()).hexdigest()[:32]
    if key not in _COMPILED:
        folder = Path(os.environ.get("CALCGRAPH_CACHE") or user_cache_path("calcgraph")) / key
        try:
            _COMPILED[key] = _built(numba, source, name, sample, _saved(folder, source))
        except Exception:  # a damaged cache fails in many ways, and none may reach the user
            shutil.rmtree(folder, ignore_errors=True)
            with contextlib.suppress(numba.core.errors.NumbaError):
                _COMPILED[key] = _built(numba, source, name, sample, None)
    return _COMPILED.get(key)


def _saved(folder: Path, source: str) -> Path:
    """Numba caches only what has a file. The code that runs is never read back from it."""
    path = folder / "kernel.py"
    if not path.is_file() or path.read_bytes() != source.encode():
        folder.mkdir(parents=True, exist_ok=True)
        write_atomically(path, source.encode())
    return path


def _built(numba: Any, source: str, name: str, sample: tuple[Any, ...], path: Path | None) -> Any:
    module = types.ModuleType(f"calcgraph_kernel_{hashlib.sha256(source.encode()).hexdigest()}")
    sys.modules[module.__name__] = module
    names = vars(module)
    exec(compile(source, str(path or "<kernel>"), "exec"), names)
    for key, value in list(names.items()):
        if isinstance(value, types.FunctionType):
            # The kernel allocates nothing, and counting references would take most of its time.
            names[key] = numba.njit(
                error_model="numpy", _nrt=False, cache=bool(path) and key == name
            )(value)
    names[name](*sample)
    return names[name]
