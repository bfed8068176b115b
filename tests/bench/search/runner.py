"""Runs one solver on one case, checks its plan, and keeps the result on disk."""

from __future__ import annotations

import hashlib
import importlib.metadata
import io
import json
import subprocess
import sys
from collections.abc import Callable
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from cases import Case
from reference import BenchError, Plan, checker, has_checker

THREADS = 2
SPREAD = "0.3"


@dataclass(frozen=True)
class Result:
    value: float  # As the checker computes it.
    conflicts: int
    seconds: float  # Of the search.
    elapsed: float = 0  # Of the whole process.
    megabytes: float = 0
    bound: float = 0


def load_shop(case: Case) -> Any:
    return checker().Shop(case.path if case.make is None else io.BytesIO(case.make().to_xml()))


def checked_value(case: Case, plan: Plan) -> float:
    faults, metrics = [], plan.get("metrics", {})
    if has_checker():
        faults, metrics = checker().check(load_shop(case), plan)
    if faults:
        raise BenchError(f"{case.name}: the plan is wrong: {'; '.join(faults[:5])}")

    value = float(metrics[case.objective])
    known = not case.name.endswith("untidy")  # Those are compared with the tidy instance.
    if case.best is not None and known and (plan.get("lower_bound") or 0) > case.best.value + 0.1:
        raise BenchError(f"{case.name}: the lower bound is above a known plan")
    if case.best is not None and case.best.proven and value < case.best.value:
        raise BenchError(f"{case.name}: {value} is below the proven optimum")
    return value


def proven_optimum(case: Case) -> float | None:
    return case.best.value if case.best is not None and case.best.proven else None


class Runner:
    """A result is used again for the same program, case and budget, unless @again is set."""

    def __init__(self, cli: Path, results: Path, scale: float, again: bool) -> None:
        self.cli, self.results, self.scale = cli, results, scale
        self.build = hashlib.sha256(cli.read_bytes()).hexdigest()[:12]
        self.known: dict[str, Result] = {}
        if results.exists() and not again:
            for line in results.read_text().splitlines():
                if line.endswith("}"):
                    record = json.loads(line)
                    key = record.pop("key")
                    self.known[key] = Result(**record)

    def recall(self, key: str, measure: Callable[[], Result]) -> Result:
        if key not in self.known:
            self.known[key] = measure()
            with self.results.open("a") as file:
                print(json.dumps({"key": key, **asdict(self.known[key])}), file=file)
        result = self.known[key]
        print(f"{key}: {result.value:.10g} in {result.seconds:.2f} s", file=sys.stderr, flush=True)
        return result

    def solve(self, case: Case, *options: str) -> tuple[Plan, float, float]:
        """The plan, and the process's seconds and megabytes."""
        meter = [sys.executable, "-S", str(Path(__file__).with_name("meter.py"))]
        path = case.path or self.results.with_name("case.gantry")
        if case.path is None and case.make is not None:
            path.write_bytes(case.make().to_xml())
        command = [str(self.cli), "solve", str(path), *case.options, *options, "--json"]
        command += ["--objective", case.objective, "--threads", str(THREADS)]
        done = subprocess.run(meter + command, capture_output=True, text=True, check=False)
        if done.returncode != 0:
            raise BenchError(f"{' '.join(command)} failed: {done.stderr}")
        elapsed, megabytes = map(float, done.stderr.split()[-2:])
        return json.loads(done.stdout), elapsed, megabytes

    def gantry_with(self, case: Case, *options: str) -> Result:
        def measure() -> Result:
            plan, elapsed, megabytes = self.solve(case, *options)
            value = checked_value(case, plan)
            conflicts, bound = len(plan["conflicts"]), plan["lower_bound"] or 0
            return Result(value, conflicts, plan["seconds"], elapsed, megabytes, bound)

        return self.recall(" ".join(["Gantry", self.build, case.name, *options]), measure)

    def gantry(self, case: Case, seconds: float, enough: float | None = None) -> Result:
        """Stops early at the value @enough, or else at a proven optimum."""
        target = proven_optimum(case) if enough is None else enough
        stop = () if target is None else ("--set", f"target={target:.6f}")
        return self.gantry_with(case, "--time", f"{seconds * self.scale:g}", *stop)

    def expected(self, case: Case, seconds: float, allow: bool) -> float:
        """The mean value over fresh samples, of a plan that does or does not @allow for delays."""
        saved = str(self.results.with_name("planned.gantry"))
        options = ["--time", f"{seconds * self.scale:g}", *(["--spread", SPREAD] if allow else [])]

        def measure() -> Result:
            plan, _, _ = self.solve(case, *options, "-o", saved)
            command = [str(self.cli), "risk", saved, "--spread", SPREAD, "--seed", "99", "--json"]
            risk = json.loads(subprocess.check_output([*command, "--runs", "5000"]))
            return Result(risk["expected"][case.objective], 0, plan["seconds"])

        return self.recall(" ".join(["Risk", self.build, case.name, *options]), measure).value

    def cpsat(self, case: Case, seconds: float) -> Result:
        """It starts from a dispatched plan, as Gantry does. Only its search is timed."""
        seconds *= self.scale

        def measure() -> Result:
            from cpsat import Model  # Nothing else needs OR-Tools.

            rule = "mwr" if case.objective == "makespan" else "atcs"
            first, _, _ = self.solve(case, "--method", "dispatch", "--set", f"rule={rule}")
            model = Model(load_shop(case), case.objective, first)
            plan = model.solve(seconds, THREADS, proven_optimum(case)) or first
            return Result(checked_value(case, plan), 0, plan["seconds"])

        version = importlib.metadata.version("ortools")
        return self.recall(f"CP-SAT {version} {case.name} {seconds:g} s", measure)
