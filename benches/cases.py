"""The graphs that the benchmarks run on."""

import itertools
import random
from dataclasses import dataclass

Edges = list[tuple[int, int]]


@dataclass(frozen=True)
class Case:
    """One piece of work, with its target ratios natively and in the browser if it has a peer."""

    name: str
    family: str
    edges: Edges
    bound: int | None = None
    targets: tuple[int, ...] = ()

    @property
    def order(self) -> int:
        return 1 + max(max(edge) for edge in self.edges)

    @property
    def text(self) -> str:
        sign = "->" if self.family in ("directed", "chordless") else "-"
        return ", ".join(f"{a}{sign}{b}" for a, b in self.edges)


def complete(order: int) -> Edges:
    return list(itertools.combinations(range(order), 2))


def grid(side: int) -> Edges:
    across = [(v, v + 1) for v in range(side * side) if (v + 1) % side]
    return across + [(v - side, v) for v in range(side, side * side)]


def cube(dimension: int) -> Edges:
    return [(a, b) for a, b in complete(1 << dimension) if (a ^ b).bit_count() == 1]


def arcs(order: int) -> Edges:
    return list(itertools.permutations(range(order), 2))


def diamonds(count: int) -> Edges:
    steps = [(0, 1), (0, 2), (1, 3), (2, 3)]
    return [(3 * i + a, 3 * i + b) for i in range(count) for a, b in steps] + [(3 * count, 0)]


def cycle(order: int) -> Edges:
    return [(v, (v + 1) % order) for v in range(order)]


AGAINST_PEERS = [
    Case("complete digraph on 10", "directed", arcs(10), targets=(15, 8)),
    Case("random digraph, 50 vertices, 150 arcs", "directed", random.Random(1).sample(arcs(50), 150), targets=(15, 8)),
    Case("6 × 6 grid", "cycles", grid(6), targets=(15, 8)),
    Case("5-cube, up to length 12", "cycles", cube(5), 12, targets=(15, 8)),
    Case("K8", "walks", complete(8), targets=(1000, 500)),
    Case("4-cube", "walks", cube(4), targets=(1000, 500)),
    Case("5 × 5 grid", "walks", grid(5), targets=(1000, 500)),
]

# Pairs at the usual size and at ten times that.
ALONE = [
    Case("40 diamonds closed by an edge", "cycles", diamonds(40)),
    Case("400 diamonds closed by an edge", "cycles", diamonds(400)),
    Case("40 directed diamonds, bound 80", "directed", diamonds(40), 80),
    Case("400 directed diamonds, bound 800", "directed", diamonds(400), 800),
    Case("acyclic tournament on 20", "directed", complete(20)),
    Case("acyclic tournament on 200", "directed", complete(200)),
    Case("cycle on 200", "circuits", cycle(200)),
    Case("cycle on 2,000", "circuits", cycle(2000)),
    Case("K9", "circuits", complete(9)),
    Case("K10", "circuits", complete(10)),
]
