"""Sweeps a printed band-pass of order 5 at 1,001 points, in Scatterflow and in qucsator.

Run it with PYTHONPATH=build/python, and the path of qucsator as its argument. The two take turns. From qucsator's time,
that of a run with two points is taken away, which leaves out its start.
"""

import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import scatterflow as sf

POINTS = 1001
MODELS = 'Subst="B" MSModel="Hammerstad" MSDispModel="Kirschning"'


def netlist(file, points):
    """qucsator has no empty widths, and numbers the pins of coupled lines round the pair."""
    d, saved = sf.open(file), json.loads(file.read_text())
    nets = {wire[end]: f"n{number}" for number, wire in enumerate(saved["wires"]) for end in ("from", "to")}
    pairs = [block["id"] for block in saved["blocks"] if block["type"] == "coupled_microstrip"]
    widths = {nets[f"{id}.{pin}"]: d.get(f"{id}.width") for id in pairs for pin in range(1, 5)}
    lines = ['SUBST:B er="3.55" h="0.813e-3" t="0" tand="0.0027" rho="1e-30" D="0"']
    for block in saved["blocks"]:
        id = block["id"]
        at = [nets.get(f"{id}.{pin}") for pin in range(1, 5)]
        if block["type"] == "port":
            lines.append(f'Pac:{id} {at[0]} gnd Num="{id[1]}" Z="50" P="0 dBm" f="1 GHz"')
        elif block["type"] == "microstrip_open":
            lines.append(f'MOPEN:{id} {at[0]} W="{widths[at[0]]}" Model="Kirschning" {MODELS}')
        elif block["type"] == "microstrip_step":
            ends = [(widths.get(at[pin]) or d.get(f"{id}.width{pin + 1}"), at[pin]) for pin in (0, 1)]
            (narrow, second), (wide, first) = sorted(ends)
            lines.append(f'MSTEP:{id} {first} {second} W1="{wide}" W2="{narrow}" {MODELS}')
        else:
            sizes = f'W="{d.get(id + ".width")}" S="{d.get(id + ".gap")}" L="{d.get(id + ".length")}"'
            models = 'Subst="B" Model="Kirschning" DispModel="Kirschning"'
            lines.append(f"MCOUPLED:{id} {at[0]} {at[1]} {at[3]} {at[2]} {sizes} {models}")
    return "\n".join([*lines, f'.SP:SP1 Type="lin" Start="2.1e9" Stop="2.7e9" Points="{points}"', ""])


def theirs(program, path):
    start = time.perf_counter()
    subprocess.run([program, "-i", path, "-o", path.with_suffix(".dat")], capture_output=True, check=True)
    return time.perf_counter() - start


def ours(d):
    start = time.perf_counter()
    d.set("B.eps_r", 3.55)
    s = d.solve().s
    return s, time.perf_counter() - start


def main():
    with tempfile.TemporaryDirectory() as folder:
        file, whole, empty = (Path(folder, name) for name in ("filter.sflow", "whole.net", "empty.net"))
        design = "filter --response chebyshev --order 5 --pass band --edges 2.3GHz:2.5GHz --form coupled-lines -o"
        subprocess.run([Path(sf.__file__).with_name("scatterflow-cli"), *design.split(), file], check=True)
        d = sf.open(file).realise(height="0.813 mm", eps_r=3.55, tan_delta=0.0027)
        d.set_sweep("2.1 GHz", "2.7 GHz", POINTS)
        d.save(file)
        whole.write_text(netlist(file, POINTS))
        empty.write_text(netlist(file, 2))
        times = [(ours(d)[1], theirs(sys.argv[1], whole) - theirs(sys.argv[1], empty)) for _ in range(15)]
        column = re.search(r"<dep S\[2,1\] frequency>(.*?)</dep>", whole.with_suffix(".dat").read_text(), re.S)[1]
    through = np.array([complex(re.sub(r"j(.*)", r"\1j", number)) for number in column.split()])
    own, peer = (statistics.median(each) for each in zip(*times, strict=True))
    print(f"{1e3 * own:.2f} ms, qucsator {1e3 * peer:.0f} ms, {peer / own:.0f} times")
    for name, s21 in (("Scatterflow", ours(d)[0][:, 1, 0]), ("qucsator", through)):
        passed = np.linspace(2100, 2700, POINTS)[abs(s21) > 0.5]
        print(f"{name}: above -6 dB from {passed[0]:.1f} to {passed[-1]:.1f} MHz")


if __name__ == "__main__":
    main()
