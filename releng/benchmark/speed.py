"""Times Leaven beside CVODE and SciPy at equal error."""

import csv
import functools
import subprocess
import time
import warnings

import numpy as np

import peer
from product import ROOT, WORK, example, leaven, per_point

# The series that is compared, the settings that give it at the peers' ten times, and the peers' meshes.
CASES = {
    "beads-load-step": ("ammonium", [], [15, 20, 30, 40, 60, 80, 120, 160]),
    "zymotis": ("biomass", ["duration=25 h", "stopAtHarvest=false"], [3, 4, 6, 8, 12, 16]),
    "yeast-carrier": ("load", [], [1]),
    "whey-airlift": ("biomass", [], [1]),
}
TOLERANCES = [1e-2, 3e-3, 1e-3, 3e-4, 1e-4, 3e-5, 1e-5, 3e-6, 1e-6, 3e-7, 1e-7, 3e-8, 1e-8, 1e-9]
ENOUGH = 2e-3


def outputs(case, *more):
    series, settings, _ = CASES[case]
    options = [word for setting in settings + list(more) for word in ("--set", setting)]
    leaven("run", example(case), "--points", "11", "--out", WORK / "out", *options)
    with open(WORK / "out/series.csv", encoding="utf-8-sig") as file:
        heading, *rows = csv.reader(file)
    column = [name.split(" ")[0] for name in heading].index(series)
    table = np.array([[float(row[0]), float(row[column])] for row in rows])
    return np.interp(np.linspace(0, table[-1, 0], 11)[1:], *table.T)


def cvode(case, mesh, tolerance, repeats=1):
    done = subprocess.run([WORK / "peer", case, str(mesh), str(tolerance), str(repeats)], capture_output=True, text=True)
    numbers = [float(word) for word in done.stdout.split()] or [np.inf] * 11
    return numbers[0], numbers[1:]


def scipy(case, mesh, tolerance, repeats=1):
    begin = time.perf_counter()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        found = [peer.solve(case, mesh, tolerance) for _ in range(repeats)][0]
    return (time.perf_counter() - begin) / repeats, found if len(found) == 10 else [np.inf] * 10


def ladder(solve, meshes, error, target):
    """Tightens the tolerance on each mesh until that no longer helps. Returns (error, seconds, settings) of each try."""
    tried = []
    for mesh in meshes:
        errors = []
        for tolerance in TOLERANCES:
            seconds, found = solve(mesh, tolerance)
            errors.append(error(found))
            tried.append((errors[-1], seconds, (mesh, tolerance)))
            if errors[-1] <= target or mesh > 1 and len(errors) > 2 and np.ptp(errors[-3:]) < 0.2 * (errors[-1] - target):
                break
        if errors[-1] <= target:
            break
    return tried


def cheapest(solve, tried, target):
    """The time and settings of the fastest try that meets the target, or else of the most accurate one."""
    good = [one for one in tried if one[0] <= target]
    _, seconds, settings = min(good, key=lambda one: one[1]) if good else min(tried)
    repeats = int(np.clip(0.3 / seconds, 1, 500))
    return min(solve(*settings, repeats)[0] for _ in range(3)), settings, bool(good)


def compare(case):
    """Prints the ratios, and returns the points of the work-precision plot."""
    meshes = CASES[case][2]
    exact = outputs(case, *(["refinement=4", "tolerance=1e-7"] if len(meshes) > 1 else ["tolerance=1e-11"]))

    def error(found):
        return float(np.nan_to_num(np.max(np.abs(np.array(found) - exact)) / np.max(exact), nan=np.inf))

    target, own = error(outputs(case)), per_point(case)
    print(f"{case}: Leaven takes {own * 1e3:.3g} ms a point, with an error of {target:.1e}", flush=True)
    points = {"Leaven": [(target, own, ())]}
    for name, solver in (("CVODE", cvode), ("SciPy", scipy)):
        solve = functools.partial(solver, case)
        points[name] = ladder(solve, meshes, error, target)
        for level in sorted({target, max(target, ENOUGH)}):
            seconds, settings, met = cheapest(solve, points[name], level)
            print(f"  {name} at {level:.1e}{'' if met else ' (not reached)'}: {seconds / own:.3g} times as long"
                  f" ({seconds * 1e3:.3g} ms; mesh and tolerance {settings})", flush=True)
        # The peers share their meshes, so SciPy tries only those that CVODE needed.
        if name == "CVODE":
            meshes = sorted({cheapest(solve, points[name], level)[1][0] for level in (target, max(target, ENOUGH))})
    return points


def run():
    subprocess.run(["cc", "-O3", "-march=native", ROOT / "releng/benchmark/peer.c", "-o", WORK / "peer",
                    "-lsundials_cvode", "-lsundials_nvecserial", "-lm"], check=True)
    from matplotlib.figure import Figure

    figure = Figure(figsize=(9, 6.5), layout="constrained")
    for case, axes in zip(CASES, figure.subplots(2, 2).flat):
        for (name, points), marker in zip(compare(case).items(), "*os"):
            shown = [point[:2] for point in points if point[0] < 0.3]
            axes.loglog([e for e, _ in shown], [s * 1e3 for _, s in shown], marker, label=name, markersize=13 if marker == "*" else 4)
        axes.set(title=case, xlabel="Error", ylabel="Time (ms)")
        axes.legend()
    figure.savefig(WORK / "work-precision.png", dpi=90)
    print("The plot is", WORK / "work-precision.png")
