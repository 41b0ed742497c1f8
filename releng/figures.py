#!/usr/bin/env python3
"""Remakes the plots, parameter tables and screenshots in docs/ from the product.

usage: releng/figures.py [--no-screenshots]
"""
import json
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
DOCS = ROOT / "docs"

# The example, its file from 'run --out', and the name in docs/images.
PLOTS = [
    ("whey-batch", "series", "whey-batch"),
    ("whey-refitted", "series", "whey-refitted"),
    ("airlift-tracer", "series", "airlift-tracer"),
    ("putida-oxygen", "series-oxygen", "putida-oxygen"),
    ("yeast-carrier", "series-load", "yeast-carrier"),
    ("zymotis", "field-temperature", "zymotis-temperature"),
    ("beads-load-step", "series-ammonium", "beads-load-step"),
]


def leaven(*arguments: str) -> str:
    return subprocess.run([ROOT / "leaven", *arguments], cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True).stdout


def parameter_table(reactor: str) -> str:
    rows = ["| id | meaning | default | allowed |", "|---|---|---|---|"]
    for one in json.loads(leaven("describe", reactor, "--json"))["parameters"]:
        allowed = one["allowed"].replace(" | ", ", ")
        rows.append(f"| `{one['id']}` | {one['label']}. {one['help']} | {one['text'] or ''} | {allowed} |")
    return "\n".join(rows)


def main() -> None:
    for example, plot, name in PLOTS:
        with tempfile.TemporaryDirectory() as folder:
            leaven("run", f"examples/{example}.leaven", "--out", folder)
            shutil.copy(Path(folder, f"{plot}.svg"), DOCS / "images" / f"{name}.svg")
    for page in (DOCS / "reactors").glob("*.md"):
        text = re.sub(r"(?s)(## Parameters\n).*", r"\1", page.read_text(encoding="utf-8"))
        page.write_text(f"{text}\n{parameter_table(page.stem)}\n", encoding="utf-8")
    if "--no-screenshots" not in sys.argv:
        subprocess.run([ROOT / "verify", "--only", "Screenshots,TutorialTest,LiveBenchmark", "-Dleaven.pictures=true"], check=True)


if __name__ == "__main__":
    main()
