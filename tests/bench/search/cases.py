"""The instances. Gantry reads a published file as it is, and a changed one as a project."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import projects
from projects import UNTIDY_SCALE, Project, read_job_shop
from reference import ROOT, Best, beam_mean_tardiness, best_known, best_of, find_row, read_rows

BENCHMARKS = ROOT / "benchmarks"


@dataclass(frozen=True)
class Case:
    name: str  # Its first word is the published instance.
    path: Path | None  # What Gantry reads; None for the project that @make gives.
    objective: str
    best: Best | None
    make: Callable[[], Project] | None  # None where @path is a project.
    options: tuple[str, ...] = ()


def job_shop(name: str, folder: str = "jobshop", column: str = "upper") -> Case:
    path = BENCHMARKS / folder / (name if folder == "jobshop" else f"{name}.txt")
    best = best_known(folder, name, column)
    return Case(name, path, "makespan", best, lambda: read_job_shop(path))


def changed(case: Case, label: str, change: Callable[[Project], Project], best: Best) -> Case:
    make = case.make
    assert make is not None
    return Case(f"{case.name} {label}", None, case.objective, best, lambda: change(make()))


def untidy(case: Case) -> Case:
    assert case.best is not None
    best = Best(case.best.value * UNTIDY_SCALE, proven=False)
    return changed(case, "untidy", projects.made_untidy, best)


def taillard(number: int) -> Case:
    return job_shop(f"ta{number:02}")


def tardy_lawrence(number: int) -> Case:
    name = f"la{number:02}"
    path = BENCHMARKS / "jobshop" / name
    return Case(
        f"{name} tardiness",
        path,
        "mean-tardiness",
        beam_mean_tardiness(name),
        lambda: projects.with_due_dates(read_job_shop(path), 15),
        ("--due-factor", "1.5"),
    )


def tardy_taillard(number: int) -> Case:
    case = taillard(number)
    return Case(case.name, case.path, "weighted-tardiness", None, None, ("--due-factor", "1.6"))


def weighted_lawrence(number: int) -> Case:
    name = f"la{number:02}"
    return Case(
        f"{name} weighted",
        None,
        "weighted-tardiness",
        best_of(find_row("benchmarks/jobshop/weighted-tardiness.csv", name)),
        lambda: projects.with_weights(read_job_shop(BENCHMARKS / "jobshop" / name)),
    )


def flow_shop(number: int) -> Case:
    return job_shop(f"tfs{number:03}", "flowshop", "non_permutation")


def no_wait_flow_shop(number: int) -> Case:
    case = flow_shop(number)
    best = best_known("flowshop", case.name, "no_wait")
    return changed(case, "no-wait", projects.without_waits, best)


def with_operators(row: dict[str, str]) -> Case:
    count = int(row["operators"])
    return changed(
        job_shop(row["instance"]),
        f"with {count} operators",
        lambda project: projects.with_operators(project, count),
        best_of(row),
    )


def flexible(folder: str, name: str) -> Case:
    path = BENCHMARKS / folder / f"{name}.txt"
    best = best_known(folder, name)
    return Case(path.stem, path, "makespan", best, lambda: projects.read_flexible(path))


def psplib(name: str) -> Case:
    path = BENCHMARKS / f"projects/{name}.sm"
    best = best_known("projects", name)
    return Case(path.stem, path, "makespan", best, lambda: projects.read_psplib(path))


def cicirello(number: int) -> Case:
    name = f"wt_sds_{number}"
    path = BENCHMARKS / f"setups/{name}.instance"
    best = best_known("setups", name)
    return Case(name, path, "weighted-tardiness", best, lambda: projects.read_setups(path))


def wt100(number: int) -> Case:
    name = f"wt100_{number}"
    path = BENCHMARKS / "weighted-tardiness/wt100.txt"
    return Case(
        name,
        path,
        "weighted-tardiness",
        best_known("weighted-tardiness", name),
        lambda: projects.read_wt100(path, number),
        ("--instance", str(number)),
    )


def common_due_date(number: int) -> Case:
    name = f"sch200_{number}_h0.4"
    path = BENCHMARKS / "common-due-date/sch200.txt"
    return Case(
        name,
        path,
        "early-tardy",
        best_known("common-due-date", name),
        lambda: projects.read_common_due_date(path, number),
        ("--instance", str(number), "--common-due", "0.4"),
    )


def shop(name: str, best: Best | None = None) -> Case:
    path = ROOT / f"shops/{name}.gantry"
    return Case(path.stem, path, "weighted-tardiness", best, None)


def undated_shops(proven: bool) -> list[Case]:
    return [
        shop(f"undated/{Path(row['file']).stem}", Best(float(row["cpsat_60s"]), proven))
        for row in read_rows("shops/undated/best.csv")
        if (row["optimal"] == "yes") == proven
    ]
