#!/usr/bin/python3
"""Measures speed and memory. Name any of speed, scaling, start, capacity, tables, fermentations, plants and sbml to run only those.

It needs a C compiler, SUNDIALS 6, and Debian's python3-scipy, python3-matplotlib, xvfb and xdotool.
"""

import argparse
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

os.environ["OPENBLAS_NUM_THREADS"] = "1"
sys.dont_write_bytecode = True

import plants
import sbml
import speed
import tables
from product import ENVIRONMENT, ROOT, START, WORK, example, leaven, per_point, sweep

# Every design has this, and it changes a metric but not the work.
IDLE = "downtime=1 h..2 h"

FERMENTATIONS = ("yeast-fed-batch", "cho-fed-batch", "coli-ph-control", "protein-feed-profile", "adm1", "perfusion",
                 "sequencing-batch", "bench-fermenter")


def scaling():
    for case, finer in (("beads-load-step", "refinement=10"), ("whey-airlift", "stages=160")):
        one = per_point(case)
        print(f"{case}: two threads give {one / per_point(case, jobs=2):.2f} times the throughput;"
              f" {finer} takes {per_point(case, '--set', finer) / one:.1f} times as long", flush=True)
    for duration in ("100 d", "1000 d"):
        leaven("run", example("beads-load-step"), "--set", "duration=" + duration, "--out", WORK / "out", options="-Xmx24m")
        print(f"beads-load-step runs for {duration} in a heap of 24 MB")


def start():
    def script():
        begin = time.perf_counter()
        subprocess.run([sys.executable, "-B", ROOT / "releng/benchmark/peer.py"], check=True, stdout=subprocess.DEVNULL)
        return time.perf_counter() - begin

    own, peer = map(statistics.median, zip(*((leaven("run", example("whey-airlift")), script()) for _ in range(15))))
    print(f"leaven run takes {own / peer:.2f} times as long as the SciPy script ({own:.2f} s and {peer:.2f} s)")
    leaven("run", example("whey-airlift"), options=f"-Xlog:class+load:file={WORK}/classes.log")
    loaded = (WORK / "classes.log").read_text()
    print("It loads", sum(loaded.count(" org." + name) for name in ("eclipse.swt.", "eclipse.ui.", "leaven.ui.")), "UI classes")
    # The first start has the workbench's archive of classes made, which the script then waits for.
    watch = """for attempt in 0 1 2 3 4 5 6 7; do
        date +%s.%N; "$0" >&2 & pid=$!
        timeout 30 sh -c "until xdotool search --onlyvisible --name Leaven; do sleep 0.05; done" >&2; date +%s.%N; kill -9 $pid
        timeout 60 sh -c 'until ls "$LEAVEN_CACHE"/start-workbench-*; do sleep 1; done' >&2
        "$0" run "$1" >&2; date +%s.%N; "$0" run "$1" >&2; date +%s.%N
    done"""
    clock = subprocess.run(["xvfb-run", "-a", "-s", "-noreset -screen 0 1280x800x24", "sh", "-c", watch, START, example("whey-airlift")],
                           stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True,
                           env={**ENVIRONMENT, "LEAVEN_WORKSPACE": str(WORK / "workspace")}).stdout.split()
    window, run = (statistics.median(float(end) - float(begin) for begin, end in zip(clock[at::4], clock[at + 1::4])) for at in (4, 6))
    print(f"The window shows after {window / run:.1f} times as long as such a run ({window:.2f} s and {run:.2f} s)")


def capacity():
    base = leaven("run", example("whey-batch"))
    each = {file.stem: (sweep(file.stem, 6, "--jobs", "1", vary=IDLE, options="-Xmx256m") - base) / 6 for file in ROOT.glob("examples/*.leaven")}
    print(f"In 256 MB, the slowest example is {max(each, key=each.get)}: {max(each.values()):.2f} s a run, warm-up included")
    print(f"In 480 MB, a sweep of 100 000 runs takes {sweep('whey-batch', 100_000, vary=IDLE, options='-Xmx480m'):.1f} s")


def fermentations():
    for case in FERMENTATIONS:
        print(f"In 256 MB, {case} takes {1000 * per_point(case, seconds=3, vary=IDLE, options='-Xmx256m'):.2g} ms a run once warm", flush=True)


def against_peers():
    speed.run(Path(arguments.cvode).resolve() if arguments.cvode else None, arguments.case or list(speed.CASES))


PARTS = {"speed": against_peers, "scaling": scaling, "start": start, "capacity": capacity, "tables": tables.run,
         "fermentations": fermentations, "plants": plants.run, "sbml": sbml.run}
parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS) + " (default: all, or speed with --case)")
parser.add_argument("--cvode", metavar="PREFIX", default=os.environ.get("CVODE_PREFIX"),
                    help="where an optimized SUNDIALS is installed (default: $CVODE_PREFIX, or else the system's)")
parser.add_argument("--case", action="append", choices=speed.CASES, help="a case of the part speed; may be repeated (default: all)")
arguments = parser.parse_intermixed_args()
if unknown := [part for part in arguments.parts if part not in PARTS]:
    parser.error(f"there is no part {unknown[0]}; choose from {', '.join(PARTS)}")
subprocess.run([ROOT / "leaven", "--version"], check=True)
WORK.mkdir(exist_ok=True)
for part in arguments.parts or (["speed"] if arguments.case else PARTS):
    PARTS[part]()
