"""Changes one value of a ladder of 20 blocks and solves it at 1,001 points, in Scatterflow and in scikit-rf.

Run it with PYTHONPATH=build/python. The two take turns, so that a busy machine slows both.
"""

import statistics
import time

import numpy as np
import skrf

import scatterflow as sf

SECTIONS = 5
LIGHT = 299_792_458


def ours():
    d = sf.Diagram(sweep=("0.1 GHz", "3 GHz", 1001))
    ids = [d.add("port")]
    for n in range(SECTIONS):
        ids += [d.add("line", z0=40 + 5 * n, length=0.01 + 0.002 * n), d.add("series", l=(1 + n) * 1e-9)]
        ids += [d.add("line", z0=70 - 3 * n, length=0.02 - 0.001 * n), d.add("shunt", c=(1 + n) * 2e-13)]
    d.chain(*ids, d.add("port"))

    def solve(length):
        d.set("TL1.length", length)
        return d.solve().s

    return solve


def theirs(rebuilds):
    frequency = skrf.Frequency(0.1, 3, 1001, unit="GHz")
    gamma = 2j * np.pi * frequency.f / LIGHT

    def line(z0, length):
        return skrf.media.DefinedGammaZ0(frequency, z0_port=50, z0=z0, gamma=gamma).line(length, unit="m")

    def blocks():
        media = skrf.media.DefinedGammaZ0(frequency, z0=50, gamma=gamma)
        for n in range(SECTIONS):
            if n > 0:
                yield line(40 + 5 * n, 0.01 + 0.002 * n)
            yield media.inductor((1 + n) * 1e-9)
            yield line(70 - 3 * n, 0.02 - 0.001 * n)
            yield media.shunt_capacitor((1 + n) * 2e-13)

    kept = list(blocks())
    return lambda length: skrf.network.cascade_list([line(40, length), *(blocks() if rebuilds else kept)]).s


def main():
    solvers = {"Scatterflow": ours(), "scikit-rf": theirs(True), "scikit-rf, keeping the other blocks": theirs(False)}
    seconds = {name: [] for name in solvers}
    for length in np.linspace(0.01, 0.02, 15):
        results = []
        for name, solve in solvers.items():
            repeats = 100 if name == "Scatterflow" else 2
            start = time.perf_counter()
            for repeat in reversed(range(repeats)):
                s = solve(length * (1 + 1e-3 * repeat))
            seconds[name].append((time.perf_counter() - start) / repeats)
            results.append(s)
        np.testing.assert_allclose(results[1:], [results[0]] * 2, atol=1e-9)
    for name, times in seconds.items():
        ratio = statistics.median(times) / statistics.median(seconds["Scatterflow"])
        print(f"{name}: {1e3 * statistics.median(times):.3f} ms, {ratio:.0f} times")


if __name__ == "__main__":
    main()
