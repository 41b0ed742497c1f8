#!/usr/bin/python3
"""Measures speed and memory. Name any of speed, scaling, start and capacity to run only those.

It needs a C compiler and Debian's libsundials-dev, python3-scipy, python3-matplotlib, xvfb and xdotool.
"""

import os
import subprocess
import sys
import time

os.environ["OPENBLAS_NUM_THREADS"] = "1"
sys.dont_write_bytecode = True

import speed
from product import ENVIRONMENT, ROOT, START, WORK, example, leaven, per_point, sweep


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

    own, peer = min(leaven("run", example("whey-airlift")) for _ in range(7)), min(script() for _ in range(7))
    print(f"leaven run takes {own / peer:.2f} times as long as the SciPy script ({own:.2f} s and {peer:.2f} s)")
    leaven("run", example("whey-airlift"), options=f"-Xlog:class+load:file={WORK}/classes.log")
    loaded = (WORK / "classes.log").read_text()
    print("It loads", sum(loaded.count(" org." + name) for name in ("eclipse.swt.", "eclipse.ui.", "leaven.ui.")), "UI classes")
    watch = '"$0" >&2 & pid=$!; timeout 15 sh -c "until xdotool search --onlyvisible --name Leaven; do sleep 0.1; done" >&2 && date +%s.%N; kill -9 $pid'
    shown = [subprocess.run(["xvfb-run", "-a", "-s", "-noreset -screen 0 1280x800x24", "sh", "-c", "date +%s.%N; " + watch, START],
                            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True,
                            env={**ENVIRONMENT, "LEAVEN_WORKSPACE": str(WORK / "workspace")}).stdout.split() for _ in range(3)]
    print(f"The window shows after {min(float(end) - float(begin) for begin, end in shown) / own:.1f} times that run")


def capacity():
    base = leaven("run", example("whey-batch"))
    each = {file.stem: (sweep(file.stem, 6, "--jobs", "1", options="-Xmx256m") - base) / 6 for file in ROOT.glob("examples/*.leaven")}
    print(f"In 256 MB, the slowest example is {max(each, key=each.get)}: {max(each.values()):.2f} s a run, warm-up included")
    print(f"In 480 MB, a sweep of 100 000 runs takes {sweep('whey-batch', 100_000, options='-Xmx480m'):.1f} s")
    taken = []
    for rows in (100_000, 1_000_000):
        with open(WORK / "log.csv", "w") as file:
            file.write("time (s),DO (mg/L),T (degC),pH,flow (L/h)\n")
            file.writelines(f"{i},{i % 873 / 100},{30 + i % 17 / 100:.2f},{7 - i % 9 / 10:.1f},{i % 1000}\n" for i in range(rows))
        taken.append(leaven("data", WORK / "log.csv", options="-Xmx480m"))
    print(f"In 480 MB, a million rows load in {taken[1]:.1f} s, {taken[1] / taken[0]:.1f} times as long as a tenth of them")


subprocess.run([ROOT / "leaven", "--version"], check=True)
WORK.mkdir(exist_ok=True)
PARTS = {"speed": speed.run, "scaling": scaling, "start": start, "capacity": capacity}
for part in sys.argv[1:] or PARTS:
    PARTS[part]()
