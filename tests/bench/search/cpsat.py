"""A shop as a CP-SAT model: intervals that may not overlap, optional ones for alternative machines,
a circuit for each machine with setups, and a cumulative constraint for each crew. A machine's
intervals count its working minutes, which one literal for each shift ties to real time."""

from __future__ import annotations

from dataclasses import dataclass
from graphlib import TopologicalSorter
from itertools import pairwise, permutations
from typing import Any

from ortools.sat.python import cp_model
from reference import BenchError, Plan

THOUSAND = 1000  # Weights have three decimals.

Key = tuple[str, int]  # A job and a step, counting from 1.


@dataclass
class Task:
    start: Any
    end: Any
    chosen: dict[str, Any]  # A literal for each machine.


@dataclass
class Visit:
    """An operation on one of its machines, in that machine's working minutes."""

    key: Key
    family: str
    start: Any
    work: int
    chosen: Any


def step_of(shop: Any, operation: dict[str, Any]) -> Any:
    return shop.jobs[operation["job"]].steps[operation["step"] - 1]


class StopAt(cp_model.CpSolverSolutionCallback):  # type: ignore[misc]
    def __init__(self, cost: float) -> None:
        super().__init__()
        self.cost = cost

    def on_solution_callback(self) -> None:
        if self.objective_value <= self.cost:
            self.stop_search()


class Model:
    """@first is a plan to start from. No job may end later than half as late again as it does."""

    def __init__(self, shop: Any, objective: str, first: Plan) -> None:
        makespan = int(first["metrics"]["makespan"])
        self.shop = shop
        self.model = cp_model.CpModel()
        self.horizon = makespan if objective == "makespan" else makespan * 3 // 2
        self.tasks: dict[Key, Task] = {}
        self.visits: dict[str, list[Visit]] = {name: [] for name in shop.machines}
        self.arcs: dict[tuple[str, Key | None, Key | None], Any] = {}
        self.unit = 1.0  # The cost of one unit of the objective's value.
        self.completions: dict[str, Any] = {}
        self.done = [o for o in first["operations"] if step_of(shop, o).state == "done"]

        links = {name: job.after for name, job in shop.jobs.items()}
        for name in TopologicalSorter(links).static_order():
            self.completions[name] = self.add_job(name, shop.jobs[name])
        for name, visits in self.visits.items():
            self.add_machine(name, visits)
        for name, crew in shop.resources.items():
            self.add_crew(name, int(crew.changes[0]))
        self.add_objective(objective)
        self.add_hint(first)

    def new_time(self) -> Any:
        return self.model.new_int_var(0, self.horizon, "")

    def add_job(self, name: str, job: Any) -> Any:
        ready = job.release
        for number, step in enumerate(job.steps, 1):
            if step.state == "done":
                ready = max(ready, step.end + step.wait)
                continue
            if step.state == "running" or step.machine or step.start is not None:
                raise BenchError("the CP-SAT model has no pins and no running steps")
            task = self.tasks[name, number] = self.add_task((name, number), step)
            self.model.add(task.start >= ready)
            if number > 1 and (limit := job.steps[number - 2].max_wait) is not None:
                self.model.add(task.start <= self.tasks[name, number - 1].end + limit)
            for other in job.after:
                self.model.add(task.start >= self.completions[other])
            ready = task.end + step.wait
        return ready

    def add_task(self, key: Key, step: Any) -> Task:
        task = Task(self.new_time(), self.new_time(), {})
        if not step.durations:
            self.model.add(task.end == task.start + step.lead)
            return task

        self.model.add(task.end >= task.start + min(step.durations.values()))
        for machine, work in step.durations.items():
            chosen = task.chosen[machine] = self.model.new_bool_var("")
            time, start = self.shop.machines[machine].time, task.start
            if time.worked(self.horizon) == self.horizon:
                self.model.add(task.end == start + work).only_enforce_if(chosen)
            else:
                start = self.new_time()
                self.tie(time, start, task.start, chosen)
                self.tie(time, start + work - 1, task.end - 1, chosen)
                self.model.add(task.end >= task.start + work).only_enforce_if(chosen)
            self.visits[machine].append(Visit(key, step.family, start, work, chosen))
        self.model.add_exactly_one(task.chosen.values())
        return task

    def tie(self, time: Any, worked: Any, minute: Any, chosen: Any) -> None:
        """If @chosen, @minute is the working minute that has @worked others before it."""
        shifts = []
        for opens, (low, high) in zip(time.starts, pairwise(time.sums)):
            if opens >= self.horizon:
                break
            within = self.model.new_bool_var("")
            self.model.add_linear_constraint(worked, low, high - 1).only_enforce_if(within)
            self.model.add(minute == worked + opens - low).only_enforce_if(within)
            shifts.append(within)
        self.model.add_exactly_one([*shifts, ~chosen])

    def add_machine(self, name: str, visits: list[Visit]) -> None:
        model, machine = self.model, self.shop.machines[name]
        model.add_no_overlap(
            model.new_optional_fixed_size_interval_var(v.start, v.work, v.chosen, "")
            for v in visits
        )
        if not machine.default and not machine.changes:
            return

        initial = machine.initial
        if initial is None and (done := [o for o in self.done if o["machine"] == name]):
            initial = step_of(self.shop, max(done, key=lambda o: o["start"])).family

        circuit = [(0, 0, model.new_bool_var(""))]
        for i, visit in enumerate(visits, 1):
            first = self.arcs[name, None, visit.key] = model.new_bool_var("")
            last = self.arcs[name, visit.key, None] = model.new_bool_var("")
            setup = machine.setup(initial, visit.family)
            model.add(visit.start >= setup).only_enforce_if(first)
            model.add_implication(circuit[0][2], ~visit.chosen)
            circuit += [(0, i, first), (i, 0, last), (i, i, ~visit.chosen)]
        for (i, a), (k, b) in permutations(enumerate(visits, 1), 2):
            arc = self.arcs[name, a.key, b.key] = model.new_bool_var("")
            setup = machine.setup(a.family, b.family)
            model.add(b.start >= a.start + a.work + setup).only_enforce_if(arc)
            circuit.append((i, k, arc))
        model.add_circuit(circuit)

    def add_crew(self, name: str, count: int) -> None:
        """For a crew of constant size, and steps of one length that never pause."""
        intervals, amounts = [], []
        for (job, number), task in self.tasks.items():
            step = self.shop.jobs[job].steps[number - 1]
            if amount := self.shop.needs(None, [step], "run").get(name):
                work = max(step.durations.values(), default=step.lead)
                intervals.append(self.model.new_fixed_size_interval_var(task.start, work, ""))
                amounts.append(int(amount))
        self.model.add_cumulative(intervals, amounts, count)

    def add_objective(self, objective: str) -> None:
        completions = self.completions
        if objective == "makespan":
            makespan = self.new_time()
            self.model.add_max_equality(makespan, list(completions.values()))
            self.model.minimize(makespan)
            return

        weighted = objective == "weighted-tardiness"
        costs = []
        for name, job in self.shop.jobs.items():
            if job.due is not None:
                late = self.model.new_int_var(0, max(self.horizon - job.due, 0), "")
                self.model.add_max_equality(late, [completions[name] - job.due, 0])
                costs.append(late * int(job.weight * THOUSAND) if weighted else late)
        self.unit = THOUSAND if weighted else len(completions)
        self.model.minimize(sum(costs))

    def add_hint(self, plan: Plan) -> None:
        """CP-SAT takes up a hint at once only if it covers every variable, so it is completed."""
        sequences: dict[str, list[Key | None]] = {name: [None] for name in self.visits}
        for operation in plan["operations"]:
            key = operation["job"], operation["step"]
            if key not in self.tasks:
                continue
            self.model.add_hint(self.tasks[key].start, operation["start"])
            for machine, chosen in self.tasks[key].chosen.items():
                self.model.add_hint(chosen, machine == operation["machine"])
            if operation["machine"] is not None:
                sequences[operation["machine"]].append(key)
        taken = {(m, a, b) for m, keys in sequences.items() for a, b in pairwise([*keys, None])}
        for arc, literal in self.arcs.items():
            self.model.add_hint(literal, arc in taken)

        solver = cp_model.CpSolver()
        solver.parameters.fix_variables_to_their_hinted_value = True
        solver.parameters.num_workers = 1
        if solver.solve(self.model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            raise BenchError("the CP-SAT model refuses a valid plan")
        self.model.clear_hints()
        for index, value in enumerate(solver.response_proto.solution):
            self.model.add_hint(self.model.get_int_var_from_proto_index(index), value)

    def solve(self, seconds: float, threads: int, target: float | None) -> Plan | None:
        """Stops early at @target. None when it finds no plan in time."""
        solver = cp_model.CpSolver()
        solver.parameters.max_time_in_seconds = seconds
        solver.parameters.num_workers = threads
        status = solver.solve(self.model, None if target is None else StopAt(target * self.unit))
        if status == cp_model.UNKNOWN:
            return None
        if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            raise BenchError(f"CP-SAT ended with {solver.status_name(status)}")

        operations = [
            {
                "job": job,
                "step": step,
                "machine": next((m for m, on in task.chosen.items() if solver.value(on)), None),
                "start": solver.value(task.start),
                "end": solver.value(task.end),
            }
            for (job, step), task in self.tasks.items()
        ]
        return {"operations": self.done + operations, "seconds": solver.wall_time}
