"""Times the listing of every generator, beside 4ti2's `markov` and Macaulay2's `reesIdeal`."""

import json
import random
import subprocess
import sys

import networkx
from cases import Case, complete, cube, grid
from counting import by_command, shuffled
from timing import agreed, best_of, built, listed, milliseconds, ours, ratio, with_4ti2

AGAINST_4TI2 = [
    Case("K15", "generators", complete(15)),
    Case("Random, 16 vertices, 80 edges", "generators", random.Random(1).sample(complete(16), 80)),
    Case("Random, 25 vertices, 50 edges", "generators", random.Random(1).sample(complete(25), 50)),
]
BIPARTITE = [Case("7 × 7 grid", "generators", grid(7)), Case("5-cube", "generators", cube(5))]
FOR_MACAULAY2 = Case("K7", "generators", complete(7))
PATIENCE = 15


def command(case: Case, *arguments: str) -> str:
    program = built("--bin", "circuit-minors")
    return subprocess.run([program, *arguments], input=case.text, stdout=subprocess.PIPE, text=True, check=True).stdout


def against_4ti2(case: Case) -> None:
    peer = with_4ti2("markov", case)
    native, _ = listed(case, "")
    wasm = ours(["node", "benches/wasm.mjs"], case, "list")
    count = agreed(case, [peer, native, wasm])
    print(f"| {case.name} | {count:,} | {milliseconds(peer[1])} | {ratio(peer[1], native[1], 30)} | {ratio(peer[1], wasm[1], 10)} |", flush=True)


def against_chordless_cycles(case: Case) -> None:
    """In a bipartite graph, the generators are the chordless cycles."""
    lines = command(case, "list", "--family", "generators", "--json").splitlines()
    found = sorted(sorted(map(int, json.loads(line)["walk"])) for line in lines)
    if found != sorted(map(sorted, networkx.chordless_cycles(networkx.Graph(case.edges)))):
        sys.exit(f"The generators of {case.name} are not NetworkX's chordless cycles.")
    try:
        peer = milliseconds(with_4ti2("markov", case, PATIENCE)[1])
    except subprocess.CalledProcessError as error:
        if error.returncode != 124:
            raise
        peer = f"over {PATIENCE * 1000:,}"
    native, _ = listed(case, "")
    wasm = ours(["node", "benches/wasm.mjs"], case, "list")
    count = agreed(case, [native, wasm])
    print(f"| {case.name} | {count:,} | {peer} | {milliseconds(native[1])} | {milliseconds(wasm[1])} |", flush=True)


def against_networkx(order: int, r: int) -> None:
    """The generators with a term in the matching, for the circulant with steps 1 to r."""
    arcs = [(v, (v + step) % order) for v in range(order) for step in range(1, r + 1)]
    case = shuffled(Case(f"the circulant on {order}", "chordless", arcs))
    peer = best_of(3, lambda: sum(1 for _ in networkx.chordless_cycles(networkx.DiGraph(case.edges))))
    seconds = min(by_command(case, str(peer[0]))[0][1] for _ in range(5))
    print(f"`chordless`, {case.name}: {peer[0]:,} results. NetworkX {milliseconds(peer[1])}, `count` {ratio(peer[1], seconds, 30)}.\n")


def against_macaulay2(case: Case) -> None:
    """Macaulay2's time leaves out its start."""
    ideal = ", ".join(f"x_{a}*x_{b}" for a, b in case.edges)
    script = f"R = QQ[x_0..x_{case.order - 1}]; t = elapsedTiming reesIdeal ideal({ideal}); print numgens trim t#1; print t#0; exit 0"
    answer = subprocess.run(["M2", "--silent", "--stop", "-e", script], capture_output=True, text=True, check=True)
    size, seconds = answer.stdout.split()

    def our_size() -> int:
        rees = json.loads(command(case, "rees", "--json"))
        return int(rees["linear_equations"] + sum(rees["generator_degrees"].values()))

    own = best_of(5, our_size)
    count = agreed(case, [own, (int(size), float(seconds))])
    print(f"\nJ of {case.name} has {count} generators. `reesIdeal` takes {milliseconds(float(seconds))} ms, and `rees` {milliseconds(own[1])} ms.\n")


if __name__ == "__main__":
    print("| Generators of | Results | `markov` | `list`: ratio (target) | wasm: ratio (target) |\n" + "| --- " * 5 + "|")
    for graph in AGAINST_4TI2:
        against_4ti2(graph)
    for graph in BIPARTITE:
        against_chordless_cycles(graph)
    against_macaulay2(FOR_MACAULAY2)
    against_networkx(37, 4)
