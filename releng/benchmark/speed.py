"""Times Leaven beside CVODE and SciPy at equal error."""

import csv
import functools
import re
import subprocess
import time
import warnings
from pathlib import Path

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

# Leaven's other points in the plot.
OTHER_SETTINGS = {
    "beads-load-step": [["refinement=0.3", "tolerance=5e-3"], ["refinement=2", "tolerance=1e-4"]],
    "zymotis": [["refinement=0.6", "tolerance=1e-3"], ["refinement=1.5", "tolerance=1e-5"]],
    "yeast-carrier": [["tolerance=1e-3"], ["tolerance=1e-8"]],
    "whey-airlift": [["tolerance=1e-3"], ["tolerance=1e-8"]],
}

# A volume is read by the reactor's code, so the equations are stated again for each of its values.
RESTATING = {"yeast-carrier": "volume=0.438 L..0.442 L", "whey-airlift": "riserVolume=5.85 L..5.9 L"}


def as_options(settings):
    return [word for setting in settings for word in ("--set", setting)]


def outputs(case, *more):
    series, settings, _ = CASES[case]
    leaven("run", example(case), "--points", "11", "--out", WORK / "out", *as_options(settings + list(more)))
    with open(WORK / "out/series.csv", encoding="utf-8-sig") as file:
        heading, *rows = csv.reader(file)
    column = [name.split(" ")[0] for name in heading].index(series)
    table = np.array([[float(row[0]), float(row[column])] for row in rows])
    return np.interp(np.linspace(0, table[-1, 0], 11)[1:], *table.T)


def cvode(case, mesh, tolerance, repeats=1):
    done = subprocess.run([WORK / "peer", case, str(mesh), str(tolerance), str(repeats)], capture_output=True, text=True)
    numbers = [float(word) for word in done.stdout.split()] or [np.inf] * 11
    return numbers[0], numbers[1:]


def scipy(case, mesh, tolerance, repeats=1, **how):
    begin = time.perf_counter()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            found = [peer.solve(case, mesh, tolerance, **how) for _ in range(repeats)][0]
        except (TimeoutError, IndexError, ValueError, RuntimeError):
            found = []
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
            settled = mesh > 1 and len(errors) > 2 and max(errors[-3:]) - min(errors[-3:]) < 0.2 * (errors[-1] - target)
            if errors[-1] <= target or settled or len(errors) > 7 and min(errors[-8:]) == np.inf:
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


def report(name, level, own, seconds, settings, met):
    print(f"  {name} at {level:.1e}{'' if met else ' (not reached)'}: {seconds / own:.3g} times as long"
          f" ({seconds * 1e3:.3g} ms; mesh and tolerance {settings})", flush=True)


def other_methods(case, error, target, own, best):
    """Tries solve_ivp's methods on the mesh that served odeint best, for as long as any of them could matter."""
    seconds, (mesh, _), met = best
    for method in peer.METHODS[1:]:
        patience = 0.1 + 2 * seconds
        solve = functools.partial(scipy, case, method=method, patience=patience)
        tried = ladder(solve, [mesh], error, target)
        if met and min(tried)[0] <= target:
            report(f"SciPy's {method}", target, own, *cheapest(solve, tried, target))
        else:
            print(f"  SciPy's {method} does not reach {target:.1e} within {patience:.2g} s", flush=True)


def compare(case):
    """Prints the ratios, and returns the points of the work-precision plot."""
    _, span, meshes = CASES[case]
    exact = outputs(case, *(["refinement=4", "tolerance=1e-7"] if len(meshes) > 1 else ["tolerance=1e-11"]))

    def error(found):
        return float(np.nan_to_num(np.max(np.abs(np.array(found) - exact)) / np.max(exact), nan=np.inf, posinf=np.inf))

    points = {"Leaven": []}
    for settings in [[]] + OTHER_SETTINGS[case]:
        points["Leaven"].append((error(outputs(case, *settings)), per_point(case, *as_options(span + settings))))
        print(f"{case} {' '.join(settings) or 'as it is'}: Leaven takes {points['Leaven'][-1][1] * 1e3:.3g} ms a point,"
              f" with an error of {points['Leaven'][-1][0]:.1e}", flush=True)
    if case in RESTATING:
        print(f"{case}, stated again for each point: {per_point(case, vary=RESTATING[case]) * 1e3:.3g} ms", flush=True)
    target, own = points["Leaven"][0]
    levels = {target: own, ENOUGH: min(seconds for reached, seconds in points["Leaven"] if reached <= ENOUGH)}
    for name, solver in (("CVODE", cvode), ("SciPy", scipy)):
        solve = functools.partial(solver, case)
        points[name] = ladder(solve, meshes, error, target)
        best = {level: cheapest(solve, points[name], level) for level in levels}
        for level, seconds in levels.items():
            report(name, level, seconds, *best[level])
        # The peers share their meshes, so SciPy tries only those that CVODE needed.
        meshes = sorted({settings[0] for _, settings, _ in best.values()})
    level = target if best[target][2] else ENOUGH
    other_methods(case, error, level, levels[level], best[level])
    return points


def build_peer(prefix):
    """Compiles the C peer against the SUNDIALS under a prefix, or else the system's. Returns a line that says which it loads."""
    flags = []
    if prefix:
        found = sorted(prefix.glob("lib*/**/libsundials_cvode.so"))
        if not found or not (prefix / "include/cvode/cvode.h").is_file():
            raise SystemExit(f"{prefix} has no include/cvode/cvode.h with a lib/libsundials_cvode.so. docs/performance.md says how to build them.")
        # Unlike a RUNPATH, an RPATH comes before LD_LIBRARY_PATH, and holds for the libraries' own dependencies.
        flags = [f"-I{prefix}/include", f"-L{found[0].parent}", f"-Wl,--disable-new-dtags,-rpath,{found[0].parent}"]
    subprocess.run(["cc", "-O3", "-march=native", ROOT / "releng/benchmark/peer.c", "-o", WORK / "peer", *flags,
                    "-lsundials_cvode", "-lsundials_nvecserial", "-lm"], check=True)
    listing = subprocess.run(["ldd", WORK / "peer"], capture_output=True, text=True, check=True).stdout
    loaded = [Path(path).resolve() for path in re.findall(r"libsundials\S* => (/.*) \(", listing)]
    if not loaded or prefix and not all(path.is_relative_to(prefix) for path in loaded):
        raise SystemExit(f"The peer does not load the SUNDIALS that it was linked with:\n{listing}")
    line = f"CVODE is {loaded[0]}"
    if not prefix or loaded[0].is_relative_to("/usr/lib") or loaded[0].is_relative_to("/usr/lib64"):
        line += "\nWarning: that is the system's, which may be compiled without optimization and so overstate Leaven's lead. Use --cvode."
    return line


def run(prefix, cases):
    library = build_peer(prefix)
    print(library, flush=True)
    from matplotlib.figure import Figure

    rows = (len(cases) + 1) // 2
    figure = Figure(figsize=(9, 3.25 * rows), layout="constrained")
    for place, case in enumerate(cases, 1):
        axes = figure.add_subplot(rows, 2, place)
        for (name, points), marker in zip(compare(case).items(), "*os"):
            shown = [point[:2] for point in points if point[0] < 0.3]
            axes.loglog([e for e, _ in shown], [s * 1e3 for _, s in shown], marker, label="SciPy's odeint" if name == "SciPy" else name,
                        markersize=13 if marker == "*" else 4)
        low, high = np.log10(axes.get_ylim())
        axes.set(title=case, xlabel="Error", ylabel="Time (ms)", ylim=(10 ** np.floor(low), 10 ** np.ceil(high)))
        axes.legend()
    figure.savefig(WORK / "work-precision.png", dpi=90)
    print("The plot is", WORK / "work-precision.png")
    print(library)
