#!/usr/bin/env python3
"""Fails the build when a file includes from a layer that it may not use.

Usage: check-layers.py SRC STAMP"""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from pathlib import Path

# What each folder of src may include, besides itself and the model.
USES: dict[str, set[str]] = {
    "model": set(),
    "solver": set(),
    "planner": set(),
    "io": set(),
    "editing": {"planner", "solver"},
    "chart": {"planner"},
    "export": {"chart", "io", "planner"},
    "study": {"io", "solver"},
    "cli": {"chart", "export", "io", "planner", "solver", "study"},
    "app": {"chart", "editing", "export", "io", "planner", "solver", "study", "GTK"},
}

INCLUDE = re.compile(r'\s*#\s*include\s*["<]([^">]+)[">]')


def layer_of(header: str) -> str | None:
    if re.match(r"gtk/|gdk/|adwaita", header):
        return "GTK"
    folder = next(part for part in header.split("/") if part != "..")
    return folder if folder in USES else None


def find_faults(source: Path) -> Iterator[str]:
    for path in sorted(source.glob("*/**/*.[ch]")):
        name = path.relative_to(source).as_posix()
        layer = name.split("/")[0]
        allowed = {layer, "model", None, *USES.get(layer, ())}
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            if not (match := INCLUDE.match(line)):
                continue
            if (used := layer_of(match[1])) not in allowed:
                yield f"{path}:{number}: error: {layer} may not use {used}"
            elif name.startswith("model/project/") and match[1].startswith("model/plan/"):
                yield f"{path}:{number}: error: model/project may not use model/plan"


def main() -> int:
    faults = list(find_faults(Path(sys.argv[1])))
    if faults:
        print("\n".join(faults), file=sys.stderr)
        return 1
    Path(sys.argv[2]).touch()
    return 0


if __name__ == "__main__":
    sys.exit(main())
