"""Solves a SOLT calibration of 10,001 points and applies it, in Scatterflow and in scikit-rf.

Run it with PYTHONPATH=build/python. Both start from files and end with the corrected S-matrix, and they take turns. The
calibration alone is timed too, with the files already read.
"""

import statistics
import tempfile
import time
from pathlib import Path

import numpy as np
import skrf

import scatterflow as sf

FREQUENCY = skrf.Frequency(0.1, 10, 10_001, unit="GHz")
STANDARDS = {"short": [[-1, 0], [0, -1]], "open": [[1, 0], [0, 1]], "load": [[0, 0], [0, 0]], "thru": [[0, 1], [1, 0]]}
DEVICE = [[0.2, 0.5j], [0.5j, -0.3]]


def network(s, delay=0.0):
    turn = np.exp(-2j * np.pi * FREQUENCY.f * delay)
    return skrf.Network(frequency=FREQUENCY, s=turn[:, None, None] * np.array(s))


def write_readings(folder):
    left, right = network([[0.1, 0.8], [0.9, 0.2j]], 1e-9), network([[-0.15, 0.7], [0.8, 0.05]], 1.3e-9)
    for name, s in {**STANDARDS, "raw": DEVICE}.items():
        (left ** network(s) ** right).write_touchstone(str(folder / f"{name}.s2p"))


def ours(folder):
    start = time.perf_counter()
    d = sf.calibrate(folder / "raw.s2p", "solt", **{name: folder / f"{name}.s2p" for name in STANDARDS})
    s = d.solve().s
    whole = time.perf_counter() - start
    # A diagram keeps no error terms, so after an edit it checks the readings and solves them anew.
    start = time.perf_counter()
    d.set("Load.r", 50)
    s = d.solve().s
    return s, whole, time.perf_counter() - start


def theirs(folder):
    ideals = [network(s) for s in STANDARDS.values()]
    start = time.perf_counter()
    raw, *measured = (skrf.Network(str(folder / f"{name}.s2p")) for name in ["raw", *STANDARDS])
    read = time.perf_counter()
    s = skrf.calibration.SOLT(measured=measured, ideals=ideals).apply_cal(raw).s
    end = time.perf_counter()
    return s, end - start, end - read


def main():
    solvers = {"Scatterflow": ours, "scikit-rf": theirs}
    seconds = {name: [] for name in solvers}
    with tempfile.TemporaryDirectory() as folder:
        write_readings(Path(folder))
        for _ in range(7):
            for name, solve in solvers.items():
                s, *times = solve(Path(folder))
                np.testing.assert_allclose(s, network(DEVICE).s, atol=1e-9)
                seconds[name].append(times)
    for part, title in enumerate(["From the files", "Solved and applied"]):
        own, peer = (statistics.median(times[part] for times in seconds[name]) for name in solvers)
        print(f"{title}: {1e3 * own:.1f} ms, scikit-rf {1e3 * peer:.0f} ms, {peer / own:.0f} times")


if __name__ == "__main__":
    main()
