"""Ways to time Circuit Minors and its peers, which the benchmarks share."""

import functools
import json
import subprocess
import sys
import time
from collections.abc import Callable

import igraph
import rustworkx
from cases import Case

Timing = tuple[int, float]


def best_of(runs: int, work: Callable[[], int]) -> Timing:
    """A run of more than a few seconds is steady enough to stand alone."""
    count, best = 0, float("inf")
    for _ in range(runs):
        start = time.perf_counter()
        count = work()
        best = min(best, time.perf_counter() - start)
        if best > 5:
            break
    return count, best


def with_igraph(case: Case) -> Timing:
    graph = igraph.Graph(case.edges, directed=case.family == "directed")
    return best_of(3, lambda: len(graph.simple_cycles(max=case.bound or -1)))


def with_rustworkx(case: Case) -> Timing:
    graph: rustworkx.PyDiGraph[None, None] = rustworkx.PyDiGraph()
    graph.extend_from_edge_list(case.edges)
    return best_of(3, lambda: sum(1 for _ in rustworkx.simple_cycles(graph)))


def ours(command: list[str], case: Case, mode: str) -> Timing:
    request = f"{mode}\t{case.family}\t{case.bound or ''}\t{case.text}\n"
    answer = subprocess.run(command, input=request, stdout=subprocess.PIPE, text=True, check=True)
    count, seconds = answer.stdout.split()
    return int(count), float(seconds)


@functools.cache
def built(*target: str) -> str:
    command = ["cargo", "build", "--release", "--locked", "--quiet", "--message-format=json", *target]
    messages = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout.splitlines()
    artifacts = [json.loads(line) for line in messages]
    return next(str(a["executable"]) for a in artifacts if a.get("executable") and a["target"]["name"] == target[1])


def agreed(case: Case, timings: list[Timing]) -> int:
    counts = {count for count, _ in timings}
    if len(counts) > 1:
        sys.exit(f"The counts for {case.name} differ: {timings}")
    return counts.pop()


def milliseconds(seconds: float) -> str:
    return f"{seconds * 1000:,.{0 if seconds > 0.02 else 1}f}"


def ratio(peer: float, seconds: float, target: int) -> str:
    """Our time, with how many times as fast that is as the peer's."""
    times = peer / seconds
    return f"{milliseconds(seconds)}: {times:,.{0 if times >= 10 else 1}f}× ({'' if times >= target else 'MISSES '}{target:,}×)"
