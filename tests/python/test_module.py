"""The Python module against closed forms, scikit-rf, SymPy and the command line."""

import functools
import gc
import json
import os
import re
import signal
import subprocess
import sys
import threading
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import nbclient
import nbformat
import numpy as np
import pytest
import skrf
import sympy

import scatterflow as sf

SOURCE = Path(__file__).resolve().parents[2]
EXAMPLES = sorted((SOURCE / "resources" / "examples").glob("*.sflow"))
LIGHT = 299_792_458
np.complex = complex  # Debian 12's scikit-rf uses this name, which its NumPy has dropped.


def line(**options):
    d = sf.Diagram(sweep=("1 GHz", "2 GHz", 101), **options)
    d.chain(d.add("port"), d.add("line", z0=75, length="30 mm"), d.add("port"))
    return d


def through_line(frequency, length):
    angle = 2 * np.pi * frequency * length / LIGHT
    return 2 / (2 * np.cos(angle) + 1j * (75 / 50 + 50 / 75) * np.sin(angle))


def test_a_calibration_agrees_with_scikit_rf_and_corrects_another(tmp_path):
    band = skrf.Frequency(1, 2, 11, unit="GHz")

    def one_port(reflection):
        return skrf.Network(frequency=band, s=reflection * np.ones(11))

    def raw(reflection):
        return one_port(0.1j + 0.8 * np.exp(-2j * np.pi * band.f * 1e-9) * reflection / (1 - 0.2 * reflection))

    y = 2j * np.pi * band.f * 80e-15 * 50
    kit = {"short": -1, "open": (1 - y) / (1 + y), "load": 0.02}
    readings = {name: raw(reflection) for name, reflection in kit.items()}
    theirs = skrf.calibration.OnePort(measured=list(readings.values()), ideals=[one_port(g) for g in kit.values()])
    capacitor = sf.Diagram()
    capacitor.chain(capacitor.add("port"), capacitor.add("load", c="80 fF"))
    d = sf.calibrate(raw(0.3j), "sol", **readings, open_model=capacitor, load_model=one_port(0.02))
    np.testing.assert_allclose(d.solve().s, theirs.apply_cal(raw(0.3j)).s, atol=1e-12)
    np.testing.assert_allclose(d.trace("E_R"), theirs.coefs["reflection tracking"], atol=1e-12)
    d.save(tmp_path / "calibration.sflow")
    np.testing.assert_allclose(sf.open(tmp_path / "calibration.sflow").correct(raw(-0.6)).solve().s, -0.6, atol=1e-12)
    with pytest.raises(sf.InputError, match="cannot be told apart"):
        sf.calibrate(raw(0.3j), "sol", **{**readings, "open": readings["short"]})


def test_a_built_diagram_gives_the_closed_form_and_survives_a_file(tmp_path):
    d = line()
    assert d.blocks == {"P1": "port", "TL1": "line", "P2": "port"}
    before = d.copy()
    d.set("TL1.length", np.float32(0.25))
    r = d.solve()
    np.testing.assert_allclose(r.s[:, 1, 0], through_line(r.frequency, 0.25), atol=1e-13)
    np.testing.assert_allclose(before.trace("db(S21)"), 20 * np.log10(abs(through_line(r.frequency, 0.03))), atol=1e-12)
    assert list(r.z0) == [50, 50] and d.get("TL1.length") == 0.25
    d.save(tmp_path / "Übung 1.sflow")
    assert np.array_equal(sf.open(tmp_path / "Übung 1.sflow").solve().s, r.s)


def test_complex_numbers_matrices_and_variables_are_values():
    d = sf.Diagram()
    d.define("g", 2e-5 - 0.5j)
    d.chain(d.add("port"), d.add("smatrix", id="A", s=[[0.1j, 0], ["2*g", np.float64(0.3)]]), d.add("port"))
    np.testing.assert_allclose(d.solve("1 GHz").s, [[[0.1j, 0], [4e-5 - 1j, 0.3]]], atol=1e-15)
    assert (d.get("g"), d.get("A.S11"), d.get("g:im")) == (2e-5 - 0.5j, 0.1j, -0.5)
    with pytest.raises(sf.InputError, match="g:re"):
        d.add_slider("g", 0, 1)


def test_arrays_are_not_copied_and_outlive_their_result():
    s = line().solve().s
    gc.collect()
    assert not s.flags.owndata and s.strides == (16, 2 * 101 * 16, 101 * 16)
    assert s[0, 1, 0] == pytest.approx(through_line(1e9, 0.03))


@pytest.mark.parametrize(
    ("ask", "message"),
    [
        (lambda d: d.add("lien"), "lien"),
        (lambda d: d.add("line", lenght=1), 'has no parameter "lenght"'),
        (lambda d: d.add("touchstone", data=3), "scikit-rf Network"),
        (lambda d: d.add("smatrix", s=[1, 2]), "list of rows"),
        (lambda d: d.connect("TL1.3", "P1.1"), "has no pin"),
        (lambda d: d.set("TL1.length", float("nan")), "finite"),
        (lambda d: (d.set("TL1.length", "50 pF"), d.solve()), 'TL1, length: "50 pF" is a capacitance'),
        (lambda d: d.add("subcircuit", definition="x"), "no definition"),
        (lambda d: d.connect("TL1.1", "TL1.1"), "same pin"),
        (lambda d: d.chain(["P1", "TL1"]), "each id"),
        (lambda d: d.set("TL1.z0", True), "finite number"),
        (lambda d: d.set("TL1.z0", 10**400), "finite number"),
        (lambda d: d.define("z0", 75), "cannot name"),
        (lambda d: d.add_tolerance("TL1.z0", 0.05), "5 %"),
        (lambda d: d.add_goal("db(S11)", max=0, weight=float("nan")), "weight"),
        (lambda d: d.optimise(seed=-1), "seed"),
        (lambda d: d.time(points=1), "from 2"),
        (lambda d: d.figure().save("figure.jpg"), ".svg"),
        (lambda d: sf.Diagram(np.linspace(1e9, 2e9, 3)), "start, stop, points"),
        (lambda d: d.trace("db(S31)"), "S31"),
        (lambda d: d.solve("1 nH"), "frequency"),
        (lambda d: d.waves(drive=3), "from 1 to 2"),
        (lambda d: d.derive("S21", level="pretty"), "textbook"),
        (lambda d: d.match("l", solution=9), "solution"),
        (lambda d: d.optimise(), "goal|slider"),
        (lambda d: d.get("TL9.z0"), "TL9"),
        (lambda d: d.figure("painting"), "circuit, flow"),
        (lambda d: sf.open("missing.sflow"), "missing.sflow"),
        (lambda d: sf.Diagram(language="fr"), "en, de"),
    ],
)
def test_bad_input_raises_the_programs_message(ask, message):
    with pytest.raises(sf.InputError, match=message):
        ask(line())


def test_warnings_point_at_the_caller_in_the_diagrams_language():
    for language, word in (("en", "pin"), ("de", "Anschluss|Pin")):
        d = sf.Diagram(language=language)
        d.chain(d.add("port"), d.add("line"))
        with pytest.warns(sf.ResultWarning, match=word) as caught:
            d.solve()
        assert caught[0].filename == __file__


def test_networks_go_to_scikit_rf_and_back():
    random = np.random.default_rng(1)
    frequency = skrf.Frequency.from_f([1e9, 2e9, 3e9], unit="hz")
    for ports, z0 in ((1, 50), (2, [50, 75]), (3, 60), (2, 30 + 20j)):
        s = 0.01 * (random.random((3, ports, ports)) + 1j * random.random((3, ports, ports))) + 0.2
        network = skrf.Network(frequency=frequency, s=s, z0=np.broadcast_to(z0, (3, ports)).astype(complex))
        np.testing.assert_allclose(sf.from_skrf(network).solve().to_skrf().z, network.z, rtol=1e-10)

    part = line().solve().to_skrf()
    d = sf.Diagram(sweep=("1 GHz", "2 GHz", 101))
    d.chain(d.add("port"), d.add("touchstone", data=part), d.add("touchstone", data=part), d.add("port"))
    np.testing.assert_allclose(d.solve().s, (part**part).s, atol=1e-13)


def test_a_networks_noise_comes_with_it(tmp_path):
    rows = ["# GHz S MA R 50", *(f"{f} 0.3 -60 4 100 0.05 40 0.4 -30" for f in (1, 2, 3))]
    (tmp_path / "amplifier.s2p").write_text("\n".join([*rows, *(f"{f} 0.8 0.3 45 0.2" for f in (1, 2, 3)), ""]))
    d = sf.from_skrf(skrf.Network(str(tmp_path / "amplifier.s2p")))
    best = 0.3 * np.exp(0.25j * np.pi)
    np.testing.assert_allclose(
        d.trace("NF"), 10 * np.log10(10**0.08 + 4 * 0.2 * abs(best / (1 + best)) ** 2), rtol=1e-9
    )
    assert d.noise_budget().noise_factor == pytest.approx(10 ** (d.trace("NF")[1] / 10))


def test_a_formula_goes_to_sympy():
    d = sf.Diagram()
    for name in ("E", "gamma"):
        d.define(name)
    d.chain(d.add("port"), d.add("series", z="E + gamma"), d.add("port"))
    formula = d.derive("S21", level="textbook")
    z0 = next(symbol for symbol in formula.sympy().free_symbols if symbol.name.startswith("Z"))
    assert sympy.simplify(formula.sympy() - 2 * z0 / (2 * z0 + sympy.Symbol("E") + sympy.Symbol("gamma"))) == 0
    assert formula.value is None and "\\frac" in formula._repr_latex_()


def test_figures_need_no_display(tmp_path, monkeypatch):
    monkeypatch.delenv("DISPLAY", raising=False)
    figure = line().figure("plot", of=["deg(S21)", "vswr(S11)"], black_and_white=True)
    assert "vswr(S11)" in figure._repr_svg_() and "TL1" in line()._repr_svg_()
    figure.save(tmp_path / "plot.pdf")
    assert (tmp_path / "plot.pdf").read_bytes().startswith(b"%PDF")


def test_threads_ask_at_once():
    def ask(length):
        d = line()
        d.set("TL1.length", length)
        return d.solve().s[0, 1, 0], d.derive("S21", level="textbook", at=1e9).value

    lengths = np.linspace(0.01, 0.2, 16)
    with ThreadPoolExecutor(4) as pool:
        found = np.array(list(pool.map(ask, lengths)))
    np.testing.assert_allclose(found.T, [through_line(1e9, lengths)] * 2, atol=1e-13)


def test_other_threads_run_and_ctrl_c_stops_the_work():
    # The timer's thread can send the signal only if the work has let go of the interpreter.
    d = sf.open(SOURCE / "resources" / "examples" / "26-yield.sflow")
    d.set_sweep("0.1 GHz", "3 GHz", 100_001)
    threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        d.estimate_yield(10_000_000)
    assert len(d.solve().frequency) == 100_001


def test_scikit_rf_and_sympy_are_optional():
    script = "import sys, scatterflow; assert not {'skrf', 'sympy'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", script], check=True)


def command(name, file, *options):
    """What the command line writes, or None if it refuses."""
    program = Path(os.environ["SCATTERFLOW_BUILD"], "bin", "scatterflow-cli")
    done = subprocess.run([program, name, file, *options], capture_output=True, check=False)
    assert done.returncode in (0, 1)
    return json.loads(done.stdout) if done.returncode == 0 else None


def answer(ask):
    try:
        return ask()
    except sf.InputError:
        return None


def as_complex(pairs):
    return np.array(pairs, dtype=float) @ [1, 1j]


def value_of(formula):
    """By SymPy. A part that the formula holds many times is worked out once."""

    @functools.cache
    def worked_out(part):
        if part.is_Symbol:
            return sympy.sympify(formula.symbols[part.name])
        return sympy.N(part.func(*map(worked_out, part.args)) if part.args else part)

    return complex(worked_out(formula.sympy()))


@pytest.mark.parametrize("file", EXAMPLES, ids=lambda file: file.stem)
def test_python_agrees_with_the_command_line(file, tmp_path):
    warnings.simplefilter("ignore", sf.ResultWarning)
    d = sf.open(file)

    def saved(diagram):
        diagram.save(tmp_path / "saved.sflow")
        return json.loads((tmp_path / "saved.sflow").read_text())

    def agree(ask, name, *options, pick=lambda written: written):
        found, written = answer(ask), command(name, file, *options)
        assert (found is None) == (written is None), name
        np.testing.assert_equal(found, None if written is None else pick(written), name)

    as_json = "--format=json"
    formula = d.derive(level="textbook")
    at = formula.details["frequency"]
    agree(lambda: formula.details, "derive", "--level=textbook", as_json)
    agree(lambda: d.solve().s, "solve", as_json, pick=lambda written: as_complex(written["s"]))
    agree(
        lambda: d.trace("S11"), "trace", "--of=S11", as_json, pick=lambda written: as_complex(written["traces"]["S11"])
    )
    agree(lambda: d.time().step, "time", as_json, pick=lambda written: written["step"])
    agree(
        lambda: d.waves().absorbed, "waves", f"--at={at}", as_json, pick=lambda written: written["budget"]["absorbed"]
    )
    agree(lambda: saved(d.match("stub")), "match", "--kind=stub")
    agree(lambda: saved(d.optimise()), "optimise")
    agree(lambda: d.estimate_yield(2000).share, "yield", "--trials=2000", pick=lambda written: written["yield"])
    agree(
        lambda: d.sensitivity("re(S11)"),
        "sensitivity",
        "--of=re(S11)",
        pick=lambda written: {name: pair[0] for name, pair in written["per_percent"].items()},
    )
    if formula.value is not None:
        assert value_of(formula) == pytest.approx(formula.value, abs=1e-7)


def test_the_manuals_code_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for block in re.findall(r"```python\n(.*?)```", (SOURCE / "docs" / "python.md").read_text(), re.DOTALL):
        exec(block, names)
    assert names["best"].trace("db(S11)").max() < -20


def test_the_notebook_shows_a_diagram_a_formula_and_plots(tmp_path):
    notebook = nbformat.read(SOURCE / "docs" / "python.ipynb", as_version=4)
    nbclient.execute(notebook, cwd=str(tmp_path))
    shown = [kind for cell in notebook.cells for output in cell.get("outputs", []) for kind in output.get("data", {})]
    assert shown.count("image/svg+xml") >= 3 and "text/latex" in shown


def test_a_spice_part_opens_and_goes_to_qucs(tmp_path):
    (tmp_path / "a.lib").write_text(".subckt one 1 2\nR1 1 2 100\n.ends\n.subckt two 1\n.ends\n")
    with pytest.raises(sf.InputError, match="one, two"):
        sf.open(tmp_path / "a.lib")
    sf.open(tmp_path / "a.lib", subcircuit="one").convert(tmp_path / "a.sch")
    assert sf.open(tmp_path / "a.sch").solve("1 GHz").s[0, 1, 0] == pytest.approx(0.5)
