"""Components and paths of a directed graph, without recursion.

networkx has these, but importing it takes longer than loading and running a whole study.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from typing import TypeVar

N = TypeVar("N", bound=Hashable)


def components(edges: Mapping[str, Sequence[str]]) -> list[list[str]]:
    """Tarjan's strongly connected components, each after those that it points to.

    An edge that leaves the graph is ignored.
    """
    found: list[list[str]] = []
    number: dict[str, int] = {}
    lowest: dict[str, int] = {}  # only for nodes whose component is still open
    pending: list[str] = []
    path: list[tuple[str, Iterator[str], int]] = []

    def enter(node: str) -> None:
        number[node] = lowest[node] = len(number)
        path.append((node, iter(edges[node]), len(pending)))
        pending.append(node)

    for root in edges:
        if root not in number:
            enter(root)
        while path:
            node, following, start = path[-1]
            for other in following:
                if other in lowest:
                    lowest[node] = min(lowest[node], number[other])
                elif other not in number and other in edges:
                    enter(other)
                    break
            else:
                path.pop()
                if lowest[node] < number[node]:
                    parent = path[-1][0]
                    lowest[parent] = min(lowest[parent], lowest[node])
                    continue
                found.append(pending[start:])
                for member in found[-1]:
                    del lowest[member]
                del pending[start:]
    return found


def is_loop(component: Sequence[str], edges: Mapping[str, Sequence[str]]) -> bool:
    return len(component) > 1 or component[0] in edges[component[0]]


def shortest_loop(start: str, edges: Mapping[str, Sequence[str]]) -> list[str]:
    """A path from `start` back to it, which must exist."""
    came_from: dict[str, str] = {}
    queue = deque([start])
    while start not in came_from:
        node = queue.popleft()
        for other in edges[node]:
            if other in edges and other not in came_from:
                came_from[other] = node
                queue.append(other)
    path = [start, came_from[start]]
    while path[-1] != start:
        path.append(came_from[path[-1]])
    return path[::-1]


def reachable(starts: Iterable[N], following: Callable[[N], Iterable[N]]) -> list[N]:
    """`starts` and all that they lead to, nearest first."""
    found = list(dict.fromkeys(starts))
    seen = set(found)
    for node in found:
        for other in following(node):
            if other not in seen:
                seen.add(other)
                found.append(other)
    return found
