"""The folder named by $GANTRY_REFERENCE_DATA: instances, their best known values, and optionally a
plan checker that shares no code with Gantry. docs/benchmarks.md describes it."""

from __future__ import annotations

import csv
import importlib
import os
import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

ROOT = Path(os.environ.get("GANTRY_REFERENCE_DATA", "reference-data")).resolve()

Plan = dict[str, Any]  # As `gantry-cli solve --json` prints it.


class BenchError(Exception):
    """A solver has failed, or its plan is wrong."""


@dataclass(frozen=True)
class Best:
    value: float
    proven: bool


def has_checker() -> bool:
    return (ROOT / "tools/check_plan.py").exists()


@cache
def checker() -> Any:
    sys.dont_write_bytecode = True
    sys.path.append(str(ROOT / "tools"))
    return importlib.import_module("check_plan")


@cache
def read_rows(path: str) -> list[dict[str, str]]:
    with (ROOT / path).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def find_row(path: str, instance: str) -> dict[str, str]:
    return next(row for row in read_rows(path) if row["instance"] == instance)


def best_of(row: dict[str, str], column: str = "upper") -> Best:
    return Best(float(row[column]), column == "upper" and row["optimal"] == "yes")


def best_known(folder: str, instance: str, column: str = "upper") -> Best:
    return best_of(find_row(f"benchmarks/{folder}/best.csv", instance), column)


def list_instances(folder: str) -> list[str]:
    return [row["instance"] for row in read_rows(f"benchmarks/{folder}/best.csv")]


def beam_mean_tardiness(instance: str) -> Best:
    """From Table 9 of Sabuncuoglu and Bayiz (1999)."""
    row = find_row("papers/job-shop-tables.csv", instance)
    return Best(float(row["beam_mean_tardiness"]), proven=False)
