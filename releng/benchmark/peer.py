"""The four benchmark cases on SciPy, with the equations and meshes of peer.c. As a script, it solves whey-airlift."""

import time

import numpy as np
from scipy import sparse
from scipy.integrate import odeint, solve_ivp

METHODS = ("odeint", "LSODA", "BDF", "Radau")


def beads(mesh):
    """Returns the rates, the start, typical values, the band, the stretches between restarts, and the output."""
    radius, gel = 0.95e-3, np.array([1.9e-9, 2.05e-9, 1.9e-9])
    edge = 1 - np.sinh(3.5 * np.linspace(1, 0, mesh + 1)) / np.sinh(3.5)
    share = np.diff(edge**3)[:, None]
    inner = np.outer(6 * (edge[1:-1] / radius) ** 2 / (edge[2:] - edge[:-2]), gel)
    film = 3 / radius / (1 / np.array([2.65e-5, 3.13e-5, 2.65e-5]) + radius * (1 - edge[-2]) / 2 / gel)
    link = np.vstack([inner, film])
    made = np.array([-1, -1.5, 1]) * (1.59e-5 + 1.06e-6) / 1.66e-3
    inward, out = np.zeros((mesh + 1, 3)), np.zeros((mesh + 1, 4))

    def rates(_, y, retention):
        c = y.reshape(-1, 4)
        x, fn, fo = c[:-1, 3], c[:-1, 0] / (1.25 + c[:-1, 0]), c[:-1, 1] / (5.05e-3 + c[:-1, 1])
        fed = np.minimum(fn, fo)
        growth = (1.59e-5 * fed - np.where(fo > fn, 4.97e-6, 1.06e-6) * (1 - fed)) * x
        inward[1:] = link * (c[1:, :3] - c[:-1, :3])
        out[:-1, :3] = (fed * x)[:, None] * made + (inward[1:] - inward[:-1]) / share
        out[:-1, 3] = growth - np.maximum(growth, 0) * np.maximum(x / 11, 0.7) ** 128
        out[-1, 0] = ((3 - c[-1, 0]) / retention - 0.1 * inward[-1, 0]) / 0.9
        out[-1, 2] = (-c[-1, 2] / retention - 0.1 * inward[-1, 2]) / 0.9
        return out.flatten()

    start, typical = np.tile([3, 0.12, 0, 6.5e-4], mesh + 1), np.tile([3, 0.12, 3, 6.5e-4], mesh + 1)
    return rates, start, typical, (4, 4), 8.64e5, [(2, 3600), (5, 18000), (3, 3600)], lambda y: y[-4]


def bed(mesh):
    rows, dx = 3 * mesh, 0.03 / mesh
    air = 1.14 * (1180 + 0.00246 * 2414300)
    capacity, k = 0.35 * air + 455 * 2500, 0.35 * 0.0206 + 0.195
    stretch = 0.1 + 1.8 * np.arange(rows + 1) / rows
    carried = (air * 0.01 * rows / 2.5 / stretch[1:])[:, None]
    padded, out = np.zeros((rows + 2, mesh + 3)), np.zeros((rows, mesh + 1, 2))

    def rates(_, y, __):
        t, x = y[0::2].reshape(rows, -1), y[1::2].reshape(rows, -1)
        rt = 8.314 * (t + 311.16)
        growth = 7.483e7 * np.exp(-70225 / rt) / (1 + 1.3e47 * np.exp(-283356 / rt)) * x * (1 - x / 0.125)
        padded[2:, 1:-1], padded[2:, 0] = t, t[:, 1]
        padded[2:, -1] = t[:, -2] - 2 * dx * 95 / k * (t[:, -1] + 2 * t[-1, 0])
        slope = 1.5 * t - 2 * padded[1:-1, 1:-1] + 0.5 * padded[:-2, 1:-1]
        slope[0] = t[0]
        conducted = k / dx**2 * (padded[2:, :-2] - 2 * t + padded[2:, 2:])
        out[..., 0], out[..., 1] = (conducted - carried * slope + 455 * 8.366e6 * growth) / capacity, growth
        return out.flatten()

    along = stretch * np.r_[0.5, np.ones(rows - 1), 0.5]
    weights = np.outer(np.r_[along[0] + along[1], along[2:]], np.r_[0.5, np.ones(mesh - 1), 0.5]).ravel()
    start, typical = np.tile([0, 1e-3], weights.size), np.tile([1000, 1e-3], weights.size)
    return rates, start, typical, (4 * mesh + 4, 2), 9000, [(10, 0)], lambda y: weights @ y[1::2] / weights.sum()


def carrier(_):
    def rates(_, y, __):
        load, free, glucose = y.tolist()
        fed, induced, c = glucose / (0.3 + glucose), load >= 0.03, 6 / 0.44
        settling = 0.00154 * max(0, 1 - load / 0.62) * 0.24 - induced * 0.04 * fed * (0.12 + load)
        fixed, loose = induced * 0.29 * fed * load * 0.12 / (0.12 + load), 0.29 * fed * free
        uptake = (loose + c * fixed) / 0.09 + 0.15 * (free + c * load)
        return settling + fixed, loose - 0.24 * free - c * settling, 0.24 * (10 - glucose) - uptake

    return rates, np.array([0, 0.9, 0.5]), np.array([0.12, 0.9, 10]), (None, None), 40, [(10, 0)], lambda y: y[0]


def airlift(_):
    volume = np.r_[0.922 * np.r_[0.392, np.full(6, 5.89 / 6), 0.392], np.full(8, 1.67 * 0.931 / 8)]
    flow = np.kron(np.eye(2), (np.roll(np.eye(16), 1, 0) - np.eye(16)) * 5865 / volume[:, None])

    def rates(_, y, __):
        x, s, out = y[:16], y[16:], flow @ y
        growth = 0.59 * s / (46.84 * x + s) * x
        out[:16] += growth
        out[16:] -= 0.383 * growth + 1.275 * x * np.minimum(1, s / 1e-5)
        return out

    start = np.repeat([0.028, 28.5], 16)
    return rates, start, start, (None, None), 2.4, [(10, 0)], lambda y: volume @ y[:16] / volume.sum()


CASES = {"beads-load-step": beads, "zymotis": bed, "yeast-carrier": carrier, "whey-airlift": airlift}


def by_solve_ivp(method, rates, y, times, setting, band, deadline, common):
    def watched(t, state):
        if time.perf_counter() > deadline:
            raise TimeoutError
        return rates(t, state, setting)

    if band[0] is not None:
        offsets = range(-band[0], band[1] + 1)
        common = {**common, **({"lband": band[0], "uband": band[1]} if method == "LSODA"
                               else {"jac_sparsity": sparse.diags([1] * len(offsets), offsets, (y.size, y.size))})}
    return np.transpose(solve_ivp(watched, (0, times[-1]), y, method, times, **common).y)


def solve(case, mesh, tolerance, method="odeint", patience=np.inf):
    """Returns the outputs. odeint is LSODA too, but steps in compiled code. The others raise TimeoutError after the patience."""
    rates, y, typical, band, interval, stretches, output = CASES[case](mesh)
    common, outputs, deadline = {"rtol": tolerance, "atol": 1e-3 * tolerance * typical}, [], time.perf_counter() + patience
    for count, setting in stretches:
        times = interval * np.arange(count + 1)
        if method == "odeint":
            states = odeint(rates, y, times, (setting,), ml=band[0], mu=band[1], mxstep=5000, tfirst=True, **common)
        else:
            states = by_solve_ivp(method, rates, y, times, setting, band, deadline, common)
        outputs += [output(state) for state in states[1:]]
        y = states[-1]
    return outputs


if __name__ == "__main__":
    print(solve("whey-airlift", 0, 1e-6)[-1])
