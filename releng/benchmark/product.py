"""Calls the built product as a user would."""

import os
import subprocess
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WORK = ROOT / ".build/benchmark"
START = ROOT / ".build/product/leaven"
ENVIRONMENT = {**os.environ, "LEAVEN_CACHE": str(ROOT / ".build/cache")}
MOST_POINTS = 250_000

# Within 1 % of each example's own value.
GROWTH = {
    "beads-load-step": "muMax=1.58e-5 1/s..1.6e-5 1/s",
    "zymotis": "A=7.45e7 1/s..7.5e7 1/s",
    "yeast-carrier": "muMax=0.288 1/h..0.292 1/h",
    "whey-airlift": "muMax=0.585 1/h..0.595 1/h",
}


def example(name):
    return ROOT / f"examples/{name}.leaven"


def leaven(*words, options=""):
    """Returns the seconds that a call takes. It must succeed."""
    begin = time.perf_counter()
    subprocess.run([START, *words], env={**ENVIRONMENT, "LEAVEN_OPTS": options}, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return time.perf_counter() - begin


def sweep(case, count, *more, vary=None, options=""):
    """The time of a sweep of full runs, each with another growth rate unless something else is to vary."""
    return leaven("sweep", example(case), "--vary", f"{vary or GROWTH[case]}:{count}", *more, options=options)


def per_point(case, *more, jobs=1, seconds=6, vary=None, options=""):
    """The time for each further point of a long sweep, which leaves out the start and the JIT's warm-up.

    On two cores that lasts about five seconds, so the shorter of the two sweeps takes longer than that.
    """
    def run(points):
        return sweep(case, points, "--jobs", str(jobs), *more, vary=vary, options=options)

    count, taken = 16, run(16)
    while taken < seconds and count < MOST_POINTS // 2:
        count = min(MOST_POINTS // 2, count * (8 if taken < 0.3 * seconds else 3))
        taken = run(count)
    longer = run(2 * count)
    if longer - taken < 0.1 * taken:
        raise SystemExit(f"A sweep of {case} took hardly longer at twice the length. Measure on a quieter machine.")
    return (longer - taken) / count
