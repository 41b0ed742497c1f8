"""Solves an SBML model with SciPy, as libSBML reads it. It knows nothing of Leaven, and only what exports use of SBML."""
import graphlib
import math
import operator

import libsbml
import numpy
import scipy.integrate

INFIX = {
    libsbml.AST_PLUS: "+", libsbml.AST_MINUS: "-", libsbml.AST_TIMES: "*", libsbml.AST_DIVIDE: "/",
    libsbml.AST_POWER: "**", libsbml.AST_FUNCTION_POWER: "**", libsbml.AST_LOGICAL_AND: "and",
    libsbml.AST_LOGICAL_OR: "or", libsbml.AST_RELATIONAL_EQ: "==", libsbml.AST_RELATIONAL_NEQ: "!=",
    libsbml.AST_RELATIONAL_LT: "<", libsbml.AST_RELATIONAL_LEQ: "<=", libsbml.AST_RELATIONAL_GT: ">",
    libsbml.AST_RELATIONAL_GEQ: ">=",
}
FUNCTIONS = {
    "abs": abs, "min": min, "max": max, "exp": numpy.exp, "ln": numpy.log, "sin": numpy.sin, "cos": numpy.cos,
    "tanh": numpy.tanh, "log": lambda base, x: numpy.log(x) / math.log(base), "not": operator.not_,
}

# Times that differ by less than this share are one moment.
MOMENT = 1e-13


def source(node, reads):
    """A formula as Python that reads the dictionary v. The set takes its names."""
    parts = [source(node.getChild(i), reads) for i in range(node.getNumChildren())]
    kind = node.getType()
    if node.isNumber():
        return f"({node.getValue()!r})"
    if kind in (libsbml.AST_NAME, libsbml.AST_NAME_TIME):
        name = node.getName() if kind == libsbml.AST_NAME else " time"
        reads.add(name)
        return f"v[{name!r}]"
    if kind == libsbml.AST_FUNCTION_PIECEWISE:
        return "({} if {} else {})".format(*parts)
    if kind in INFIX:
        return f"(-{parts[0]})" if node.isUMinus() else "(" + f" {INFIX[kind]} ".join(parts) + ")"
    return f"f[{node.getName()!r}]({', '.join(parts)})"


def formula(element):
    return eval("lambda v: " + source(element.getMath(), set()), {"f": FUNCTIONS})


def assignments(formulas):
    """A function that puts the values of some (name, Python, names read) into v, each after those that it reads."""
    texts = {name: text for name, text, _ in formulas}
    order = graphlib.TopologicalSorter({name: reads for name, _, reads in formulas}).static_order()
    scope = {"f": FUNCTIONS}
    exec("def assign(v):\n" + "".join(f" v[{name!r}] = {texts[name]}\n" for name in order if name in texts) + " return v", scope)
    return scope["assign"]


def assignment(name, element):
    reads = set()
    return name, source(element.getMath(), reads), reads


class Event:
    def __init__(self, event):
        assert event.getTrigger().getPersistent() and not (event.isSetDelay() and event.getUseValuesFromTriggerTime())
        self.trigger = formula(event.getTrigger())
        self.held = event.getTrigger().getInitialValue()
        self.delay = formula(event.getDelay()) if event.isSetDelay() else lambda v: 0
        self.priority = formula(event.getPriority()) if event.isSetPriority() else lambda v: 0
        self.changes = {one.getVariable(): formula(one) for one in event.getListOfEventAssignments()}


class Solution:
    """The state is the amount of each species, then each variable that has a rate rule."""

    def __init__(self, model):
        self.species = list(model.getListOfSpecies())
        self.ids = [one.getId() for one in self.species]
        self.compartments = {one.getId(): one.getCompartment() for one in self.species if not one.getHasOnlySubstanceUnits()}
        rules = [assignment(rule.getVariable(), rule) for rule in model.getListOfRules() if rule.isAssignment()]
        self.rate_rules = {rule.getVariable(): formula(rule) for rule in model.getListOfRules() if rule.isRate()}
        self.states = [" amount " + one if one in self.compartments else one for one in self.ids] + list(self.rate_rules)
        self.assign = assignments(rules + [
            (one, f"v[' amount {one}'] / v[{size!r}]", {size}) for one, size in self.compartments.items()])
        self.laws = [formula(reaction.getKineticLaw()) for reaction in model.getListOfReactions()]
        self.events = [Event(event) for event in model.getListOfEvents()]
        self.waiting = []

        self.values = {" time": 0.0}
        self.values.update((one.getId(), one.getValue()) for one in model.getListOfParameters())
        self.values.update((one.getId(), one.getSize()) for one in model.getListOfCompartments())
        self.values.update((one.getId(), one.getInitialAmount() if one.getHasOnlySubstanceUnits()
                            else one.getInitialConcentration()) for one in self.species)
        self.values = {name: numpy.float64(value) for name, value in self.values.items()}
        assignments(rules + [assignment(one.getSymbol(), one) for one in model.getListOfInitialAssignments()])(self.values)
        for one, size in self.compartments.items():
            self.values[" amount " + one] = self.values[one] * self.values[size]
        self.matrix = self.stoichiometry(model)

    def stoichiometry(self, model):
        matrix = numpy.zeros((len(self.ids), len(self.laws)))
        for column, reaction in enumerate(model.getListOfReactions()):
            for sign, references in ((-1, reaction.getListOfReactants()), (1, reaction.getListOfProducts())):
                for reference in references:
                    row = self.ids.index(reference.getSpecies())
                    matrix[row, column] += (sign * self.values.get(reference.getId(), reference.getStoichiometry())
                                            * self.values.get(self.species[row].getConversionFactor(), 1))
        return matrix

    def at(self, time, state):
        self.values.update(zip(self.states, state))
        self.values[" time"] = time
        return self.assign(self.values)

    def rates(self, time, state):
        v = self.at(time, state)
        return numpy.concatenate([self.matrix @ [law(v) for law in self.laws], [rule(v) for rule in self.rate_rules.values()]])

    def turns(self, time, state):
        v = self.at(time, state)
        return any(bool(event.trigger(v)) != event.held for event in self.events)

    def act(self, time):
        """Lets all events act that are due, on the values as they stand."""
        v = self.values
        while True:
            for event in self.events:
                before, event.held = event.held, bool(event.trigger(v))
                if event.held and not before:
                    self.waiting.append((time + event.delay(v), event))
            due = [entry for entry in self.waiting if entry[0] <= time]
            if not due:
                return
            entry = max(due, key=lambda one: one[1].priority(v))
            self.waiting.remove(entry)
            for name, value in [(name, numpy.float64(change(v))) for name, change in entry[1].changes.items()]:
                if name in self.compartments:
                    v[" amount " + name] = value * v[self.compartments[name]]
                else:
                    v[name] = value
            self.assign(v)

    def solve(self, times):
        """All values at each of some ascending times, after the events at that time."""
        rows = []
        time, end = 0.0, times[-1] * (1 + 2 * MOMENT)
        sizes = numpy.array([abs(self.values[self.compartments[one]]) if one in self.compartments else 1 for one in self.ids]
                            + [1] * len(self.rate_rules))
        while len(rows) < len(times):
            self.act(time)
            stepper = scipy.integrate.LSODA(
                self.rates, time, [self.values[name] for name in self.states], min([end] + [due for due, _ in self.waiting]),
                rtol=1e-10, atol=1e-13 * sizes, max_step=end / 500, first_step=end * 1e-14)
            turned = False
            while stepper.status == "running" and not turned:
                failure = stepper.step()
                assert failure is None, failure
                course, before, time = stepper.dense_output(), stepper.t_old, stepper.t
                turned = self.turns(time, course(time))
                while turned and before < (middle := (before + time) / 2) < time:
                    before, time = (before, middle) if self.turns(middle, course(middle)) else (middle, time)
                while len(rows) < len(times) and times[len(rows)] * (1 + MOMENT) < time:
                    wanted = max(times[len(rows)], stepper.t_old)
                    rows.append(dict(self.at(wanted, course(wanted))))
            self.at(time, course(time))
        return rows
