"""Measures `auto` on public instances and beside CP-SAT, and prints tables in Markdown.

Exits with 2 when a plan is wrong or a solver fails."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from reference import ROOT, BenchError, has_checker
from rows import ROWS, Line, Rows
from runner import Runner

CPSAT_SECONDS = 60


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rows", nargs="*", help=f"all by default: {' '.join(ROWS)}")
    parser.add_argument("--quick", action="store_true", help="take a few instances of each row")
    parser.add_argument("--cpsat", action="store_true", help="run CP-SAT on one of each row")
    parser.add_argument("--scale", type=float, default=1, help="multiply every time budget")
    parser.add_argument("--again", action="store_true", help="ignore the results kept so far")
    parser.add_argument("--cli", type=Path, required=True, help="the gantry-cli to measure")
    parser.add_argument("--results", type=Path, required=True, help="where results are kept")
    arguments = parser.parse_args()
    for name in arguments.rows:
        if name not in ROWS:
            parser.error(f"there is no row {name}; choose from: {' '.join(ROWS)}")
    if not arguments.scale > 0:
        parser.error("the scale must be above 0")
    if not (ROOT / "benchmarks").is_dir():
        parser.error(f"there is no reference data in {ROOT}; set GANTRY_REFERENCE_DATA")
    if arguments.cpsat and not has_checker():
        parser.error("the CP-SAT model reads projects through tools/check_plan.py")
    return arguments


def compare_with_cpsat(runner: Runner, line: Line) -> str:
    assert line.sample is not None
    ours = runner.gantry(line.sample, line.seconds)
    theirs = runner.cpsat(line.sample, CPSAT_SECONDS)
    match = runner.gantry(line.sample, line.seconds, theirs.value)
    time = f"{match.seconds:.2f} s" if match.value <= theirs.value else "not reached"
    values = " | ".join(f"{round(result.value, 2):,.10g}" for result in (ours, theirs))
    return f"| {line.sample.name} | {values} | {time} |"


def main() -> int:
    arguments = parse_arguments()
    runner = Runner(arguments.cli.resolve(), arguments.results, arguments.scale, arguments.again)
    rows = Rows(runner, arguments.quick)
    table = ["| Work | Time each | Result | Not tuned on |", "|---|--:|---|---|"]
    comparison = ["| Instance | Gantry | CP-SAT | Gantry matches it in |", "|---|--:|--:|--:|"]
    status = 0

    try:
        for name in arguments.rows or ROWS:
            try:
                line = ROWS[name](rows)
                table.append(f"| {line.work} | {line.time} | {line.result} | {line.held_out} |")
                print(table[-1], file=sys.stderr)
                if arguments.cpsat and line.sample is not None:
                    comparison.append(compare_with_cpsat(runner, line))
            except (BenchError, OSError) as error:
                print(f"{name}: {error}", file=sys.stderr)
                table.append(f"| {name} | | failed | |")
                status = 2
    except KeyboardInterrupt:
        print("Interrupted. The same command goes on from here.", file=sys.stderr)
        status = 130

    print("\n".join([*table, "", *comparison] if arguments.cpsat else table))
    return status


if __name__ == "__main__":
    sys.exit(main())
