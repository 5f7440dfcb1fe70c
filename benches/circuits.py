"""Times exact counts of circuits and primitive walks against our own search, and the choice of an order against
Graphillion. Our input is shuffled, and each count is checked.
"""

import json
import sys
from pathlib import Path
from typing import Any

from cases import Case
from counting import by_command, shuffled, with_graphillion
from timing import agreed, built, milliseconds, ours, ratio

CIRCUITS = json.loads(Path("tests/reference/circuits.json").read_text())
ORDERS = json.loads(Path("tests/reference/orders.json").read_text())
WASM = ["node", "benches/wasm.mjs"]


def case_of(name: str, family: str, reference: dict[str, Any]) -> Case:
    return Case(name, family, [(a - 1, b - 1) for a, b in reference[name]["edges"]])


def against_search(case: Case, native_target: int, wasm_target: int | None) -> None:
    cells, timings = [], []
    for command, target in [([built("--bench", "native")], native_target), (WASM, wasm_target)]:
        if target is None:
            cells += ["", ""]
            continue
        searched, counted = (ours(command, shuffled(case), mode) for mode in ["search", "total"])
        timings += [searched, counted]
        cells += [milliseconds(searched[1]), ratio(searched[1], counted[1], target)]
    print(f"| `{case.family}`, {case.name} | {agreed(case, timings):,} | {' | '.join(cells)} |", flush=True)


def finish(name: str) -> None:
    cells = []
    for family in ["circuits", "walks"]:
        if family in CIRCUITS[name]:
            case = shuffled(case_of(name, family, CIRCUITS))
            (_, seconds), megabytes = by_command(case, CIRCUITS[name][family]["total"], "--by-length")
            cells.append(f"{milliseconds(seconds)} ({megabytes:,.0f} MB)")
        else:
            cells.append("No reference")
    print(f"| {name} | {' | '.join(cells)} |", flush=True)


def worst_labelling(name: str, target: int) -> None:
    case = case_of(name, "cycles", ORDERS)
    peer = with_graphillion(case, ["as-is"] * 3)
    if peer is None:
        sys.exit(f"Graphillion did not finish {name}")
    times = [min(by_command(shuffled(case, seed), ORDERS[name]["cycles"])[0][1] for _ in range(3)) for seed in range(1, 6)]
    print(f"| {name} | {milliseconds(peer[1])} | {milliseconds(min(times))} | {ratio(peer[1], max(times), target)} |", flush=True)


if __name__ == "__main__":
    print("| Work | Results | Search | `count`: ratio (target) | Search in wasm | wasm: ratio (target) |\n" + "| --- " * 6 + "|")
    for name in ["karate club", "triangular 5x5"]:
        against_search(case_of(name, "circuits", CIRCUITS), 1000, 300)
    for family in ["circuits", "walks"]:
        against_search(Case("K10", family, [(a, b) for a in range(10) for b in range(a)]), 50, None)
    print("\n| `count --by-length` | `circuits` | `walks` |\n" + "| --- " * 3 + "|")
    for name in CIRCUITS:
        finish(name)
    print("\n| Even cycles of | Graphillion | Best labelling | Worst of five: ratio (target) |\n" + "| --- " * 4 + "|")
    worst_labelling("icgca 004", 25)
    worst_labelling("icgca 010", 1)
    print()
