"""Times exact counting against Graphillion, and checks each count against the reference.

Our input is shuffled. Graphillion gets the best of its own edge orders and the natural one.
"""

import json
import multiprocessing
import os
import random
import subprocess
import sys
import time
from multiprocessing.connection import Connection
from pathlib import Path

from cases import Case
from timing import Timing, agreed, built, milliseconds, ours, ratio

REFERENCE = {case["name"]: case for case in json.loads(Path("tests/reference/counts.json").read_text())}
COMPARED = ["grid of 10 by 10 vertices", "grid of 12 by 12 vertices", "torus of 6 by 6 vertices", "circulant on 25, steps 1 to 4"]
HARD = ["K18", "complete digraph on 18", "5-cube", "grid of 14 by 14 vertices"]
PATIENCE = 60.0


def natural(name: str) -> Case:
    pairs = [edge.replace("->", "-").split("-") for edge in REFERENCE[name]["graph"].split(",")]
    return Case(name, REFERENCE[name]["family"], [(int(a), int(b)) for a, b in pairs])


def shuffled(case: Case, seed: int = 1) -> Case:
    chance = random.Random(seed)
    names = chance.sample(range(case.order), case.order)
    edges = [(names[a], names[b]) for a, b in case.edges]
    chance.shuffle(edges)
    return Case(case.name, case.family, edges)


def count_with_graphillion(case: Case, traversal: str, answer: Connection) -> None:
    os.environ["OMP_NUM_THREADS"] = "1"
    from graphillion import DiGraphSet, GraphSet

    start = time.perf_counter()
    if case.family == "directed":
        DiGraphSet.set_universe(case.edges, traversal=traversal)
        count = DiGraphSet.directed_cycles().len()
    else:
        GraphSet.set_universe(case.edges, traversal=traversal)
        count = GraphSet.cycles().len()
    answer.send((count, time.perf_counter() - start))


def with_graphillion(case: Case, traversals: list[str]) -> Timing | None:
    """The best of some orders. Each is stopped once it cannot win, or runs out of memory."""
    best = None
    for traversal in traversals:
        received, answer = multiprocessing.Pipe(duplex=False)
        process = multiprocessing.Process(target=count_with_graphillion, args=(case, traversal, answer))
        process.start()
        process.join(PATIENCE if best is None else best[1] + 0.5)
        process.kill()
        if received.poll():
            timing: Timing = received.recv()
            best = min(best or timing, timing, key=lambda timing: timing[1])
    return best


def by_command(case: Case, expected: str, *flags: str) -> tuple[Timing, float]:
    """One run of the command, which is checked, and its peak memory in megabytes."""
    command = [built("--bin", "circuit-minors"), "count", "--threads", "1", "--family", case.family, *flags]
    start = time.perf_counter()
    run = subprocess.run(["/usr/bin/time", "-f", "%M", *command], input=case.text, capture_output=True, text=True, check=True)
    seconds = time.perf_counter() - start
    total = json.loads(run.stdout)["total"] if flags else run.stdout.strip()
    if total != expected:
        sys.exit(f"The count for {case.name} is not that of the reference: {total}")
    return (int(total), seconds), int(run.stderr) / 1000


def compare(name: str) -> None:
    case, expected = shuffled(natural(name)), REFERENCE[name]["total"]
    # Its natural order comes first, since that is usually its best.
    peer = with_graphillion(natural(name), ["as-is", "as-is", "greedy", "bfs", "dfs"])
    if peer is None:
        sys.exit(f"Graphillion did not finish {name}")
    total, lengths = (min((by_command(case, expected, *flags)[0] for _ in range(3)), key=lambda run: run[1]) for flags in ([], ["--by-length"]))
    wasm = ours(["node", "benches/wasm.mjs"], case, "total")
    agreed(case, [peer, total, lengths, wasm])
    cells = [ratio(peer[1], total[1], 10), ratio(peer[1], wasm[1], 4), ratio(peer[1], lengths[1], 1)]
    print(f"| {name} | {milliseconds(peer[1])} | {' | '.join(cells)} |", flush=True)


def finish(name: str) -> None:
    (_, seconds), megabytes = by_command(shuffled(natural(name)), REFERENCE[name]["total"])
    peer = with_graphillion(natural(name), ["as-is"])
    theirs = milliseconds(peer[1]) if peer else "No answer"
    print(f"| {name} | {theirs} | {milliseconds(seconds)} | {'' if megabytes < 2000 else 'MISSES: '}{megabytes:,.0f} |", flush=True)


if __name__ == "__main__":
    print("| Cycles of | Graphillion | `count`: ratio (target) | wasm | `count --by-length` |\n" + "| --- " * 5 + "|")
    for name in COMPARED:
        compare(name)
    print(f"\n| Cycles of | Graphillion, stopped at {PATIENCE:.0f} s | `count` | Peak MB (target: under 2,000) |\n" + "| --- " * 4 + "|")
    for name in HARD:
        finish(name)
    print()
