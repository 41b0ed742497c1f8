"""Calls the built product as a user would."""

import os
import subprocess
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WORK = ROOT / ".build/benchmark"
START = ROOT / ".build/product/leaven"
ENVIRONMENT = {**os.environ, "LEAVEN_CACHE": str(ROOT / ".build/cache")}


def example(name):
    return ROOT / f"examples/{name}.leaven"


def leaven(*words, options=""):
    """Returns the seconds that a call takes. It must succeed."""
    begin = time.perf_counter()
    subprocess.run([START, *words], env={**ENVIRONMENT, "LEAVEN_OPTS": options}, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return time.perf_counter() - begin


def sweep(case, count, *more, options=""):
    """The time of a sweep of full runs. The downtime changes a metric but not the work."""
    return leaven("sweep", example(case), "--vary", f"downtime=1 h..2 h:{count}", "--metric", "balanceError", *more, options=options)


def per_point(case, *more, jobs=1, seconds=3):
    """The time for each further point of a long sweep, which leaves out the start and the JIT's warm-up."""
    more = ("--jobs", str(jobs), *more)
    count, taken = 2, sweep(case, 2, *more)
    while taken < seconds:
        count *= 5 if taken < 0.5 * seconds else 2
        taken = sweep(case, count, *more)
    return (sweep(case, 3 * count, *more) - taken) / (2 * count)
