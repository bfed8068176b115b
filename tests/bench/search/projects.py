"""Reads the published layouts, and writes jobs as a Gantry project. The readers repeat Gantry's own
on purpose, so that a fault in either would show."""

from __future__ import annotations

import xml.etree.ElementTree as ET
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

Setups = dict[tuple[int, int], int]  # Between jobs, counting from 1; 0 is the machine's start.

UNTIDY_SCALE = 1000


@dataclass
class Step:
    times: dict[int, int]  # On each machine, counting from 1.
    terms: dict[str, int] = field(default_factory=dict)  # Attributes of the project file.
    needs: dict[int, int] = field(default_factory=dict)  # Of each crew, counting from 1.


@dataclass
class Job:
    steps: list[Step]
    terms: dict[str, int] = field(default_factory=dict)
    after: list[int] = field(default_factory=list)

    @property
    def work(self) -> int:
        return sum(min(step.times.values(), default=0) for step in self.steps)


@dataclass
class Project:
    jobs: list[Job]
    setups: Setups = field(default_factory=dict)
    crews: list[int] = field(default_factory=list)
    untidy: bool = False

    def to_xml(self) -> bytes:
        def add(parent: ET.Element, tag: str, terms: dict[str, int]) -> ET.Element:
            return ET.SubElement(parent, tag, {key: str(value) for key, value in terms.items()})

        root = ET.Element("gantry", version="2")
        tables, crews, machines, routings, orders = (
            ET.SubElement(root, tag)
            for tag in ("setups", "resources", "machines", "routings", "jobs")
        )
        table = add(tables, "table", {"id": 1, "default": int(self.untidy)})
        for (before, after), time in self.setups.items():
            add(table, "change", {"from": before, "to": after, "time": time})
        for number, count in enumerate(self.crews, 1):
            add(add(crews, "crew", {"id": number}), "staff", {"count": count})
        terms = {"setups": 1, "initial": 0} if self.setups or self.untidy else {}
        for number in sorted({m for job in self.jobs for step in job.steps for m in step.times}):
            machine = add(machines, "machine", {"id": number, **terms})
            if self.untidy:
                add(machine, "down", {"from": 5, "to": 6})
        for number, job in enumerate(self.jobs, 1):
            routing = add(routings, "routing", {"id": number})
            for step in job.steps:
                element = add(routing, "step", step.terms)
                for machine_number, time in step.times.items():
                    add(element, "on", {"machine": machine_number, "fixed": time})
                for crew, amount in step.needs.items():
                    add(element, "needs", {"resource": crew, "amount": amount})
            names = {"id": number, "routing": number, "family": number}
            order = add(orders, "job", {**names, **job.terms})
            for other in job.after:
                add(order, "after", {"job": other})
        return bytes(ET.tostring(root))


def numbers(text: str) -> Iterator[int]:
    return map(int, text.split())


def read_job_shop(path: Path) -> Project:
    lines = [line for line in path.read_text().splitlines() if line.strip() and "#" not in line]
    rows = [list(numbers(line)) for line in lines[1:]]
    return Project(
        [Job([Step({m + 1: t}) for m, t in zip(row[::2], row[1::2]) if m >= 0]) for row in rows]
    )


def read_flexible(path: Path) -> Project:
    header, body = path.read_text().split("\n", 1)
    take = numbers(body).__next__
    return Project(
        [
            Job([Step(dict((take(), take()) for _ in range(take()))) for _ in range(take())])
            for _ in range(int(header.split()[0]))
        ]
    )


def one_machine_jobs(row: list[int]) -> list[Job]:
    """From all times, then all weights, then all due dates."""
    n = len(row) // 3
    return [
        Job([Step({1: row[j]})], {"weight": row[n + j], "due": row[2 * n + j]}) for j in range(n)
    ]


def read_setups(path: Path) -> Project:
    jobs, setups = path.read_text().split("Process Times:")[1].split("Setup Times:")
    row = list(numbers(setups.split("End")[0]))
    return Project(
        one_machine_jobs([int(word) for word in jobs.split() if not word.endswith(":")]),
        {(a + 1, b + 1): time for a, b, time in zip(row[::3], row[1::3], row[2::3])},
    )


def read_wt100(path: Path, number: int) -> Project:
    row = list(numbers(path.read_text()))
    return Project(one_machine_jobs(row[300 * (number - 1) : 300 * number]))


def read_common_due_date(path: Path, number: int) -> Project:
    take = numbers(path.read_text()).__next__
    rows = [[(take(), take(), take()) for _ in range(take())] for _ in range(take())][number - 1]
    due = sum(time for time, _, _ in rows) * 2 // 5
    return Project(
        [
            Job([Step({1: time})], {"due": due, "earliness-weight": early, "weight": late})
            for time, early, late in rows
        ]
    )


def read_psplib(path: Path) -> Project:
    def section(title: str) -> list[list[int]]:
        lines = path.read_text().split(title)[1].split("***")[0].splitlines()
        return [list(numbers(line)) for line in lines if line.strip()[:1].isdigit()]

    jobs = [
        Job([Step({}, {"lead": row[2]}, {k: n for k, n in enumerate(row[3:], 1) if n})])
        for row in section("REQUESTS/DURATIONS:")
    ]
    for number, _, _, *successors in section("PRECEDENCE RELATIONS:"):
        for successor in successors:
            jobs[successor - 1].after.append(number)
    return Project(jobs, crews=section("RESOURCEAVAILABILITIES:")[0])


def with_due_dates(project: Project, tenths: int) -> Project:
    for job in project.jobs:
        job.terms["due"] = job.work * tenths // 10
    return project


def with_weights(project: Project) -> Project:
    """Singer and Pinedo's rule."""
    n = len(project.jobs)
    for j, job in enumerate(project.jobs):
        job.terms["weight"] = 4 if 5 * j < n else 2 if 5 * j < 4 * n else 1
    return with_due_dates(project, 13)


def made_untidy(project: Project) -> Project:
    """A minute each of setups, downtime and outside work, among times a thousand times as long."""
    for job in project.jobs:
        for step in job.steps:
            step.times = {machine: time * UNTIDY_SCALE for machine, time in step.times.items()}
        job.steps.append(Step({}, {"lead": 1}))
        if "due" in job.terms:
            job.terms["due"] *= UNTIDY_SCALE
    project.untidy = True
    return project


def without_waits(project: Project) -> Project:
    for job in project.jobs:
        for step in job.steps[:-1]:
            step.terms["max-wait"] = 0
    return project


def with_operators(project: Project, count: int) -> Project:
    for job in project.jobs:
        for step in job.steps:
            step.needs[1] = 1
    project.crews = [count]
    return project
