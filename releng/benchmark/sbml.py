"""Times large generated SBML models as one command each, checks them against SciPy, and times the start of commands."""

import json
import os
import random
import shutil
import statistics
import subprocess
import time
from typing import NamedTuple

import numpy as np
from scipy.integrate import solve_ivp
from scipy.sparse import csr_matrix, lil_matrix

from product import ENVIRONMENT, START, WORK, example

DURATION = 100
TIMES = 101
HUBS = 4
VOLUME = 2


class Reaction(NamedTuple):
    """Its rate is k times the reactants. With a constant K, the first of them counts as S / (K + S)."""
    reactants: list
    products: list
    k: float
    K: float


class Call(NamedTuple):
    seconds: float
    processor_seconds: float
    megabytes: float
    output: str

    def __str__(self):
        return f"{self.seconds:.1f} s ({self.processor_seconds:.1f} s of processor time) and {self.megabytes:.0f} MB"


def network(count, reach):
    """Twice as many reactions as species, each among species within `reach` of each other. One in twenty goes anywhere.

    The first species are two pairs of cofactors. The constants span six decades, which makes the equations stiff.
    """
    draw = random.Random(count)
    others = count - HUBS
    reactions = []
    for number in range(2 * count):
        first = number % others
        span = reach if draw.random() < 0.95 else others
        near = [HUBS + (first + step) % others for step in [0, *draw.sample(range(1, min(span, others)), 3)]]
        if number >= others:
            near[:2] = near[1], near[0]
        hub, kind = draw.randrange(HUBS), draw.random()
        second = ([hub], [hub ^ 1]) if kind < 0.3 else ([near[2]], [near[3]]) if kind < 0.45 else ([], [])
        reactions.append(Reaction([near[0], *second[0]], [near[1], *second[1]], 10 ** draw.uniform(-3, 3),
                                  10 ** draw.uniform(-2, 1) if number % 2 else 0))
    return [draw.uniform(0.1, 2) for _ in range(count)], reactions


def write(path, initial, reactions):
    def references(side, numbers):
        return f"<listOf{side}>" + "".join(f'<speciesReference species="S{i}" stoichiometry="1" constant="true"/>' for i in numbers) + f"</listOf{side}>"

    def law(one):
        factors = [f"<ci>S{i}</ci>" for i in one.reactants]
        if one.K:
            factors[0] = f"<apply><divide/>{factors[0]}<apply><plus/><ci>K</ci>{factors[0]}</apply></apply>"
        constants = f'<localParameter id="k" value="{one.k}"/>' + (f'<localParameter id="K" value="{one.K}"/>' if one.K else "")
        return (f'<kineticLaw><math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>cell</ci><ci>k</ci>{"".join(factors)}</apply>'
                f"</math><listOfLocalParameters>{constants}</listOfLocalParameters></kineticLaw>")

    path.write_text("\n".join([
        '<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2"><model id="generated">',
        f'<listOfCompartments><compartment id="cell" size="{VOLUME}" spatialDimensions="3" constant="true"/></listOfCompartments><listOfSpecies>',
        *(f'<species id="S{i}" compartment="cell" initialConcentration="{value}" hasOnlySubstanceUnits="false"'
          ' boundaryCondition="false" constant="false"/>' for i, value in enumerate(initial)),
        "</listOfSpecies><listOfReactions>",
        *(f'<reaction id="R{j}" reversible="false">{references("Reactants", one.reactants)}{references("Products", one.products)}{law(one)}</reaction>'
          for j, one in enumerate(reactions)),
        "</listOfReactions></model></sbml>"]))
    return path


def reference(initial, reactions):
    """SciPy's concentrations, by species and time, from the generator's own numbers."""
    count = len(initial)
    matrix = lil_matrix((count, len(reactions)))
    for j, one in enumerate(reactions):
        matrix[one.reactants, j], matrix[one.products, j] = -1, 1
    matrix = matrix.tocsr()
    k, K = np.array([(one.k, one.K) for one in reactions]).T
    # The index `count` stands for a factor of 1.
    first, second = np.array([(one.reactants + [count])[:2] for one in reactions]).T

    def rates(_, values):
        padded = np.append(values, 1)
        return matrix @ (k * padded[first] * padded[second] / np.where(K > 0, K + padded[first], 1))

    def jacobian(_, values):
        padded, rows = np.append(values, 1), np.arange(len(k))
        below = np.where(K > 0, K + padded[first], 1)
        slopes = np.concatenate([k * padded[second] * np.where(K > 0, K, 1) / below ** 2, k * padded[first] / below])
        return matrix @ csr_matrix((slopes, (np.tile(rows, 2), np.concatenate([first, second]))))[:, :count]

    return solve_ivp(rates, (0, DURATION), initial, "BDF", np.linspace(0, DURATION, TIMES), rtol=1e-8, atol=1e-12, jac=jacobian).y


def measured(*words, start=START):
    """A call with the default options."""
    with open(WORK / "output", "w+") as output:
        begin = time.perf_counter()
        process = subprocess.Popen([start, *words], env=ENVIRONMENT, stdout=output, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - begin
        if status:
            raise SystemExit(f"leaven {' '.join(map(str, words))} failed")
        output.seek(0)
        return Call(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, output.read())


def large(name, count, reach):
    model = network(count, reach)
    call = "run", write(WORK / f"{name}-{count}.xml", *model), "--set", f"duration={DURATION} s"
    plain, sampled = measured(*call), measured(*call, "--json", "--at", f"0 s..{DURATION} s:{TIMES}")
    series, expected = json.loads(sampled.output)["series"], reference(*model)
    error = max(np.max(np.abs(np.array(series[f"S{i}"]["values"]) - row)) / np.max(row) for i, row in enumerate(expected))
    print(f"A {name} network of {count} species and {2 * count} reactions takes {plain};"
          f" with --json --at, {sampled}. It differs from SciPy by {error:.0e}", flush=True)
    if not error < 1e-3:
        raise SystemExit("That is too much.")


def start():
    """The calls take turns, so that a change in the machine's load falls on all alike."""
    lean = WORK / "without-sbml"
    shutil.rmtree(lean, ignore_errors=True)
    shutil.copytree(START.parent, lean, ignore=shutil.ignore_patterns(
        "org.leaven.sbml_*", "org.sbml.*", "*slf4j*", "*woodstox-core*", "staxmate*", "javadoc"))
    small = write(WORK / "small.xml", *network(10, 5))
    calls = [(START, example("whey-airlift")), (lean / "leaven", example("whey-airlift")), (START, small)]
    rounds = [[measured("run", file, start=script).processor_seconds for script, file in calls] for _ in range(31)]
    full, without, imported = map(statistics.median, zip(*rounds[1:]))
    print(f"A run of the airlift takes {full:.3f} s of processor time, and {without:.3f} s in a product without SBML. One of a small SBML file takes {imported:.2f} s")


def run():
    start()
    large("metabolic", 500, 12)
    large("random", 500, 500)
    large("metabolic", 2000, 12)
