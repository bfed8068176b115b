#!/usr/bin/env python3
"""Turns the README and docs into the pages that Help opens. They need no network.

Usage: make-help.py MARKDOWN_PY SOURCE OUTPUT"""

from __future__ import annotations

import re
import shutil
import subprocess
import sys
from pathlib import Path

PAGE = """<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="stylesheet" href="help.css">
<nav><a href="index.html#manual">Gantry manual</a></nav>
{body}
</html>
"""


def convert(program: str, path: Path, pages: set[str]) -> str:
    def relink(match: re.Match[str]) -> str:
        """Source files are not installed, so a link to one keeps only its text."""
        name, _, anchor = match[1].removeprefix("docs/").partition("#")
        if name and name not in pages:
            return match[2]
        return f'<a href="{name.replace(".md", ".html")}#{anchor}">{match[2]}</a>'

    command = [program, "-e", "utf-8", "-x", "tables", "-x", "fenced_code", "-x", "toc", str(path)]
    body = subprocess.run(command, capture_output=True, check=True).stdout.decode()
    body = re.sub(r'<a href="([^"]*)">(.*?)</a>', relink, body, flags=re.DOTALL)
    title = re.findall(r"<h1[^>]*>(.*?)</h1>", body)[0]
    return PAGE.format(title=title, body=body.replace('src="docs/', 'src="'))


def main() -> None:
    program, source, output = sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3])
    pages = {path.stem: path for path in source.glob("docs/*.md")}
    names = {path.name for path in pages.values()}

    shutil.rmtree(output, ignore_errors=True)
    shutil.copytree(source / "docs/images", output / "images")
    shutil.copy(source / "docs/help.css", output)
    for name, path in {"index": source / "README.md", **pages}.items():
        (output / f"{name}.html").write_text(convert(program, path, names), encoding="utf-8")


if __name__ == "__main__":
    main()
