"""The rows of the tables: what each runs, and how its results are summed up."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import astuple, dataclass
from statistics import fmean, median

import cases
import replanning
from cases import Case
from reference import list_instances, read_rows
from runner import Runner

QUICK_CASES = 3

# The instances that the search's constants were tuned on, in any of their variants.
TUNED_ON = {
    *("ta11", "ta21", "ta41", "ft10", "la26", "la32", "la38", "tfs051", "tfs101", "j1201_1"),
    *("dct-long-100-10000-1", "tai_100_100_1"),
}


@dataclass(frozen=True)
class Line:
    work: str
    time: str
    result: str
    held_out: str = ""
    sample: Case | None = None  # What stands for the row beside CP-SAT.
    seconds: float = 0


def best(case: Case) -> float:
    assert case.best is not None
    return case.best.value


class Rows:
    """Each public method is a row. When @quick, a row takes a few cases, evenly spaced."""

    def __init__(self, runner: Runner, quick: bool) -> None:
        self.runner, self.quick = runner, quick

    def _pick(self, all_cases: Iterable[Case], n: int = QUICK_CASES) -> list[Case]:
        row = list(all_cases)
        if not self.quick or len(row) <= n:
            return row
        return [row[(2 * i + 1) * len(row) // (2 * n)] for i in range(n)]

    def _time(self, seconds: float) -> str:
        return f"{seconds * self.runner.scale:g} s"

    def _mean_gap(self, work: str, all_cases: Iterable[Case], seconds: float = 10) -> Line:
        row = self._pick(all_cases)
        gaps = [100 * (self.runner.gantry(c, seconds).value / best(c) - 1) for c in row]
        others = [gap for case, gap in zip(row, gaps) if case.name.split()[0] not in TUNED_ON]
        held_out = f"{fmean(others):+.2f}% on {len(others)}" if 0 < len(others) < len(row) else ""
        result = f"{fmean(gaps):+.2f}% on {len(row)}"
        return Line(work, self._time(seconds), result, held_out, row[len(row) // 2], seconds)

    def _hits(self, work: str, all_cases: Iterable[Case], seconds: float, goal: str) -> Line:
        row = self._pick(all_cases)
        missed = [c.name for c in row if self.runner.gantry(c, seconds, best(c)).value > best(c)]
        result = f"{len(row) - len(missed)} of {len(row)} {goal}"
        if 0 < len(missed) <= 3:
            result += f" (not {', '.join(missed)})"
        return Line(work, self._time(seconds), result)

    def _values(self, work: str, names: list[str], sample: Case | None = None) -> Line:
        results = [self.runner.gantry(cases.shop(name), 10) for name in names]
        text = "; ".join(f"{r.value:,.0f} (bound {r.bound:,.0f})" for r in results)
        if conflicts := sum(result.conflicts for result in results):
            text += f"; {conflicts} missed pins"
        return Line(f"{work}: {', '.join(names)}", self._time(10), text, "", sample, 10)

    def _psplib(self, size: str) -> Line:
        names = [name for name in list_instances("projects") if name.startswith(f"{size}/")]
        return self._mean_gap(f"PSPLIB {size}", map(cases.psplib, names), 5)

    def _large(self, name: str) -> Line:
        first = self.runner.gantry_with(cases.shop(name), "--time", "0.001")
        result = self.runner.gantry(cases.shop(name), 30)
        return Line(
            f"Shop {name}",
            self._time(30),
            f"{result.value:,.0f}; first plan in {first.elapsed:.2f} s; {result.megabytes:.0f} MB",
        )

    def taillard(self) -> Line:
        return self._mean_gap("Taillard's job shops", map(cases.taillard, range(1, 50, 2)))

    def untidy(self) -> Line:
        row = (cases.untidy(cases.taillard(n)) for n in range(1, 50, 2))
        return self._mean_gap("Taillard's job shops, untidy", row)

    def weighted(self) -> Line:
        row = map(cases.weighted_lawrence, range(21, 41))
        return self._mean_gap("la21 to la40, weighted tardiness", row)

    def weighted_untidy(self) -> Line:
        row = (cases.untidy(cases.weighted_lawrence(n)) for n in range(21, 41))
        return self._mean_gap("la21 to la40, weighted tardiness, untidy", row)

    def flow(self) -> Line:
        return self._mean_gap("Flow shops", map(cases.flow_shop, range(21, 102, 10)))

    def no_wait(self) -> Line:
        row = map(cases.no_wait_flow_shop, range(21, 102, 10))
        return self._mean_gap("Flow shops without waits", row)

    def hard(self) -> Line:
        row = (cases.job_shop(name, "jobshop-hard") for name in list_instances("jobshop-hard"))
        return self._mean_gap("Hard job shops (dmu, swv)", row)

    def brandimarte(self) -> Line:
        row = (cases.flexible("flexible", f"brandimarte/mk{n:02}") for n in range(1, 11))
        return self._mean_gap("Flexible job shops (mk)", row)

    def flexible(self) -> Line:
        row = (cases.flexible("flexible-hard", name) for name in list_instances("flexible-hard"))
        return self._mean_gap("Hard flexible job shops", row)

    def long_jobs(self) -> Line:
        case = cases.job_shop("dct-long-100-10000-1", "jobshop-large")
        return self._mean_gap("dct-long, 10,000 operations", [case], 30)

    def square(self) -> Line:
        case = cases.job_shop("tai_100_100_1", "jobshop-large")
        return self._mean_gap("tai_100_100, 10,000 operations", [case], 30)

    def j30(self) -> Line:
        return self._psplib("j30")

    def j60(self) -> Line:
        return self._psplib("j60")

    def j120(self) -> Line:
        return self._psplib("j120")

    def operators(self) -> Line:
        row = map(cases.with_operators, read_rows("benchmarks/operators/best.csv"))
        return self._mean_gap("Job shops with operators", row, 5)

    def lawrence(self) -> Line:
        row = map(cases.job_shop, [*(f"la{n:02}" for n in range(1, 41)), "ft10"])
        return self._hits("la01 to la40 and ft10", row, 10, "optimal")

    def cicirello(self) -> Line:
        row = map(cases.cicirello, range(1, 121))
        return self._hits("One machine with setups (wt_sds)", row, 10, "optimal")

    def wt100(self) -> Line:
        row = map(cases.wt100, range(1, 126))
        return self._hits("One machine (wt100)", row, 1, "at the best known")

    def bounds(self) -> Line:
        row = [case for case in self._pick(map(cases.wt100, range(1, 126, 4))) if best(case) > 0]
        shares = [100 * self.runner.gantry_with(c, "--time", "1").bound / best(c) for c in row]
        result = f"{fmean(shares):.1f}% of the best known on {len(row)}; least {min(shares):.0f}%"
        return Line("Lower bounds on wt100", "1 s", result)

    def common(self) -> Line:
        row = self._pick(map(cases.common_due_date, range(1, 11)))
        gap = fmean(100 * (self.runner.gantry(c, 2).value / best(c) - 1) for c in row)
        return Line("Common due date (sch200)", self._time(2), f"{gap:+.2f}% on {len(row)}")

    def tardiness(self) -> Line:
        row = map(cases.tardy_lawrence, range(21, 31))
        return self._mean_gap("la21 to la30, mean tardiness, against beam search", row, 5)

    def undated(self) -> Line:
        return self._hits("Small shops with all rules", cases.undated_shops(True), 3, "optimal")

    def undated_open(self) -> Line:
        row = cases.undated_shops(False)
        return self._hits("Larger ones", row, 1, "as good as CP-SAT in 60 s")

    def shops(self) -> Line:
        names = ["small", "medium", "overloaded"]
        return self._values("Shops with calendars and setups", names, cases.shop("small"))

    def rules(self) -> Line:
        return self._values("Shops with all rules", ["moulding", "machining", "bakery"])

    def large(self) -> Line:
        return self._large("large")

    def large_rules(self) -> Line:
        return self._large("machining-large")

    def replan(self) -> Line:
        shops = [replanning.measure(self.runner, n, 1) for n in range(3 if self.quick else 30)]
        names = ("due date out", "due date in", "rush order", "its value above a fresh plan")
        result = "; ".join(
            f"{name} {median(column):.1f}%, worst {max(column):.1f}%"
            for name, column in zip(names, zip(*map(astuple, shops)))
        )
        return Line(f"Operations moved, median of {len(shops)} shops", self._time(1), result)

    def _gain_from_delays(self, work: str, row: list[Case]) -> Line:
        plain = [self.runner.expected(case, 10, allow=False) for case in row]
        robust = [self.runner.expected(case, 10, allow=True) for case in row]
        gains = [100 * (1 - a / b) for a, b in zip(robust, plain)]
        result = f"{fmean(gains):.1f}% less on {len(row)}; least {min(gains):.1f}%"
        return Line(f"Expected lateness, {work}", self._time(10), result)

    def risk(self) -> Line:
        row = self._pick(map(cases.tardy_taillard, range(1, 10, 2)))
        return self._gain_from_delays("ta01 to ta09", row)

    def risk_shop(self) -> Line:
        return self._gain_from_delays("shop medium", [cases.shop("medium")])

    def unattended(self) -> Line:
        row = [cases.job_shop("ft06"), cases.job_shop("ft10"), cases.taillard(41)]
        row += [cases.shop(name) for name in ("small", "medium", "large")]
        seconds = {case.name: self.runner.gantry_with(case).seconds for case in self._pick(row, 1)}
        result = ", ".join(f"{name} {time:.1f} s" for name, time in seconds.items())
        return Line("Time taken with no budget", "", result)


ROWS: dict[str, Callable[[Rows], Line]] = {
    name.replace("_", "-"): method for name, method in vars(Rows).items() if name[0] != "_"
}
