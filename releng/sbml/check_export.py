#!/usr/bin/python3
"""Exports the examples as SBML, and checks each file: check_export.py LEAVEN [EXAMPLE...]

libSBML must find nothing to remark, units included. The file must give the series of the example when Leaven imports it,
and for some examples when SciPy solves it. It needs Debian's python3-sbml5 and python3-scipy.
"""
import concurrent.futures
import json
import pathlib
import re
import shutil
import subprocess
import sys
import tempfile

import libsbml
import numpy

from solution import Solution

EXAMPLES = pathlib.Path(__file__).resolve().parents[2] / "examples"
TOLERANCE = "1e-8"

# As a share of the largest value of a series.
AGREEMENT = 1e-5

# Beyond this, libSBML's general rules take minutes for a file, so they are left out. Smaller meshes of the same reactors get them.
MOST_REACTIONS = 1000

SOLVED = {"airlift-tracer", "cho-fed-batch", "coli-ph-control", "haldane-airlift", "putida-controlled", "scale-down",
          "sequencing-batch", "sludge-plant", "swelling-cell"}


def leaven(*arguments):
    done = subprocess.run([sys.argv[1], *map(str, arguments)], capture_output=True, text=True, check=False)
    assert done.returncode == 0, f"leaven {arguments[0]}: {done.stdout}{done.stderr}"
    return done


def is_large(document):
    return document.getModel().getNumReactions() > MOST_REACTIONS


def remarks(document):
    document.setConsistencyChecks(libsbml.LIBSBML_CAT_GENERAL_CONSISTENCY, not is_large(document))
    document.checkConsistency()
    return [f"{error.getErrorId()} in line {error.getLine()}: {error.getMessage()}"
            for error in map(document.getError, range(document.getNumErrors()))]


def disagreement(expected, found):
    """The largest difference of any series, and its id. found gives the values for an id of the file."""
    differences = []
    for name, series in expected.items():
        if name != "time":
            wanted = numpy.array(series["values"], dtype=float)
            got = numpy.array(found(name.replace(".", "_")), dtype=float)
            finite = numpy.isfinite(wanted)
            assert numpy.array_equal(finite, numpy.isfinite(got)), f"{name} is not finite at the same times"
            largest = max(abs(wanted[finite]).max(initial=0), series["largest"]) or 1
            differences.append((abs(wanted - got)[finite].max(initial=0) / largest, name))
    return max(differences)


def expectation(run):
    """The series of a run with temperatures in K, and the largest magnitude that each has between its samples too."""
    for name, series in run["series"].items():
        series["largest"] = max(abs(run["metrics"].get(kind + name, {"value": 0})["value"]) for kind in ("min.", "max."))
        if series["unit"] == "degC":
            series["values"] = [None if value is None else value + 273.15 for value in series["values"]]
    return run["series"]


def solved(document, expected, times):
    rows = Solution(document.getModel()).solve(times)
    return disagreement(expected, lambda name: [row[name] for row in rows])


def check(design):
    text = re.sub("<solver [^>]*>", "", design.read_text(encoding="utf-8"))
    design.write_text(text.replace("</design>", f'<solver tolerance="{TOLERANCE}"/></design>'), encoding="utf-8")
    exported = design.with_suffix(".xml")
    done = leaven("export", design, exported)
    left_out = re.search("These series are left out[^:]*: (.*)[.]", done.stdout + done.stderr)
    document = libsbml.readSBMLFromFile(str(exported))
    found = remarks(document)
    assert not found, f"libSBML has {len(found)} remarks. The first is {found[0]}"

    duration, unit = re.search(r'duration="(\S+) (\S+)"', document.getModel().getAnnotationString()).groups()
    at = f"0 {unit}..{duration} {unit}:21"
    expected = expectation(json.loads(leaven("run", design, "--at", at, "--json").stdout))
    for name in left_out.group(1).split(", ") if left_out else []:
        del expected[name]
    # A network's --at repeats each compartment as its own amount.
    for compartment in document.getModel().getListOfCompartments():
        expected.pop(compartment.getId() + ".amount", None)
    imported = json.loads(leaven("run", exported, "--at", at, "--json").stdout)["series"]
    results = {"imported": disagreement(expected, lambda name: imported[name]["values"])}
    if design.stem in SOLVED:
        results["SciPy"] = solved(document, expected, numpy.linspace(0, float(duration), 21)[:len(expected["time"]["values"])])
    words = ", ".join(f"{how} {difference:.0e} ({name})" for how, (difference, name) in results.items())
    assert all(difference <= AGREEMENT for difference, _ in results.values()), words
    return f"valid{' (general rules not tried)' if is_large(document) else ''}, {len(expected) - 1} series, {words}"


def outcome(design):
    try:
        return True, f"{design.stem}: {check(design)}"
    except (AssertionError, KeyError, ValueError) as failure:
        return False, f"{design.stem}: FAILED: {failure!r}"


def main():
    with tempfile.TemporaryDirectory() as folder, concurrent.futures.ProcessPoolExecutor(2) as pool:
        copies = shutil.copytree(EXAMPLES, pathlib.Path(folder) / "examples")
        designs = [copies / f"{name}.leaven" for name in sys.argv[2:]] or sorted(copies.glob("*.leaven"))
        passed = 0
        for holds, words in pool.map(outcome, designs):
            print(words, flush=True)
            passed += holds
    print(f"{passed} of {len(designs)} exports hold.")
    return passed != len(designs)


if __name__ == "__main__":
    sys.exit(main())
