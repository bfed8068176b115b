"""How much of a plan in force moves after an edit, on generated shops of about 200 operations."""

from __future__ import annotations

import random
import xml.etree.ElementTree as ET
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path

from cases import Case
from reference import Plan
from runner import Runner

TODAY = date(2027, 3, 22)
GROUPS = 5  # Of two machines each.


@dataclass(frozen=True)
class Moves:
    """In percent: of the operations, and for the last of the value of a fresh plan."""

    later_due_date: float
    earlier_due_date: float
    rush_order: float
    rush_excess: float


def add_job(jobs: ET.Element, draw: random.Random, name: str, days: int, weight: int) -> None:
    terms = {"id": name, "routing": draw.randrange(10), "quantity": draw.randint(10, 60)}
    terms |= {"family": draw.randrange(4), "due": TODAY + timedelta(days), "weight": weight}
    ET.SubElement(jobs, "job", {key: str(value) for key, value in terms.items()})


def make_shop(draw: random.Random) -> ET.Element:
    root = ET.Element("gantry", version="1", now=f"{TODAY}T06:00")
    calendar = ET.SubElement(ET.SubElement(root, "calendars"), "calendar", id="Shifts")
    ET.SubElement(calendar, "shift", {"days": "mon tue wed thu fri", "from": "06:00", "to": "22:00"})
    ET.SubElement(ET.SubElement(root, "setups"), "table", id="Families", default="30")
    machines, routings, jobs = (ET.SubElement(root, t) for t in ("machines", "routings", "jobs"))
    for number in range(2 * GROUPS):
        ET.SubElement(machines, "machine", id=str(number), calendar="Shifts", setups="Families")
    for number in range(10):
        routing = ET.SubElement(routings, "routing", id=str(number))
        for group in draw.sample(range(GROUPS), GROUPS):
            step, each = ET.SubElement(routing, "step"), str(draw.randint(2, 10))
            for machine in draw.sample([2 * group, 2 * group + 1], draw.randint(1, 2)):
                ET.SubElement(step, "on", machine=str(machine), each=each)
    for number in range(40):
        add_job(jobs, draw, str(number), draw.randint(1, 8), draw.randint(1, 3))
    return root


def list_places(plan: Plan) -> dict[tuple[str, int], tuple[str, object]]:
    """Each operation's machine and predecessor."""
    places, last = {}, dict[str, object]()
    for operation in plan["operations"]:
        key, machine = (operation["job"], operation["step"]), operation["machine"]
        places[key] = machine, last.get(machine)
        last[machine] = key
    return places


def measure(runner: Runner, seed: int, seconds: float) -> Moves:
    draw = random.Random(seed)
    path: Path = runner.results.with_name("replan.gantry")

    def plan(root: ET.Element, *options: str) -> Plan:
        path.write_bytes(ET.tostring(root))
        case = Case("replan", path, "weighted-tardiness", None, None)
        return runner.solve(case, "--time", f"{seconds * runner.scale:g}", *options)[0]

    before = list_places(plan(make_shop(draw), "-o", str(path)))
    saved = path.read_bytes()

    def moved(after: Plan) -> float:
        places = list_places(after)
        return 100 * sum(places[key] != place for key, place in before.items()) / len(before)

    def shift_due_date(days: int) -> float:
        root = ET.fromstring(saved)
        job = draw.choice(root.findall("jobs/job"))
        job.set("due", str(date.fromisoformat(job.attrib["due"]) + timedelta(days)))
        return moved(plan(root))

    root = ET.fromstring(saved)
    add_job(root.findall("jobs")[0], draw, "Rush", 2, 10)
    rushed, fresh = plan(root), plan(root, "--from-scratch")
    excess = 100 * (rushed["value"] - fresh["value"]) / max(fresh["value"], 1)
    return Moves(shift_due_date(1), shift_due_date(-1), moved(rushed), excess)
