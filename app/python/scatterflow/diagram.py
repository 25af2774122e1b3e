"""A diagram: open or build it, set its values, and ask for its results."""

from __future__ import annotations

import math
import os
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from .figure import Figure
from .formula import Formula
from .results import Echo, NoiseBudget, PinWaves, Sweep, TimeResponse, Waves, Yield
from .values import Value, text, touchstone_of, typed, typed_matrix, typed_or_none, whole


def _real_if_possible(number: complex) -> Any:
    return number.real if number.imag == 0 else number


def _read_data(study: _core.Study, data: Any) -> _core.Data:
    if isinstance(data, (str, os.PathLike)):
        return study.read_data(os.fsdecode(data), None)
    content = touchstone_of(data)
    return study.read_data(f"{data.name or 'network'}.ts", content)


class Diagram:
    """Blocks and wires, with a sweep. It is what a `.sflow` file holds, and what the editor shows.

    A value is a number in SI units, or text as it is typed in the editor. Where `at` is left out, a result at one
    frequency is that in the middle of the sweep. Ports count from 1 in names and arguments, and from 0 in arrays.
    """

    def __init__(
        self,
        sweep: tuple[Value, Value, int] | None = None,
        *,
        z0: Value = 50,
        language: str = "en",
        notation: str = "",
    ) -> None:
        """An empty diagram. `sweep` is (start, stop, points).

        Messages are in the `language` "en" or "de". The `notation` "international" or "lecture" follows from it.
        """
        self._study = _core.Study(language, notation)
        self.set("z0", z0)
        if sweep is not None:
            if not isinstance(sweep, (tuple, list)) or len(sweep) != 3:
                raise _core.InputError('the sweep is (start, stop, points), such as ("1 GHz", "2 GHz", 101)')
            self.set_sweep(*sweep)

    @classmethod
    def _of(cls, study: _core.Study) -> Diagram:
        diagram = cls.__new__(cls)
        diagram._study = study
        return diagram

    def copy(self) -> Diagram:
        """A diagram of its own, which later edits of this one leave alone."""
        return self._of(self._study.copy())

    def __copy__(self) -> Diagram:
        return self.copy()

    def __deepcopy__(self, memo: object) -> Diagram:
        return self.copy()

    def __repr__(self) -> str:
        ids = list(self.blocks)
        return f"<Diagram of {len(ids)} blocks: {', '.join(ids[:12])}{', …' if len(ids) > 12 else ''}>"

    def _repr_svg_(self) -> str | None:
        try:
            return self.figure("circuit").svg
        except _core.InputError:
            return None  # An unfinished diagram shows as text.

    @property
    def blocks(self) -> dict[str, str]:
        """The type of each block, by its id."""
        return self._study.blocks()

    def add(self, type: str, /, *, id: str = "", **parameters: Any) -> str:
        """Adds a block, and gives its id. Types and parameters are named as in a file; the manual's Blocks lists them.

        Without any parameter, it has the palette's values. A port gets the next number. A matrix is a list of rows,
        and the `data` of a "touchstone" block are a scikit-rf Network or the path of a file.
        """
        given: dict[str, float | str | list[list[float | str]] | _core.Data] = {}
        for key, value in parameters.items():
            if key == "data":
                given[key] = _read_data(self._study, value)
            else:
                given[key] = typed_matrix(value) if isinstance(value, (list, tuple, np.ndarray)) else typed(value)
        return self._study.add(text("the type", type), given, text("the id", id))

    def connect(self, one: str, other: str) -> None:
        """Wires two pins, such as "P1.1" and "TL1.1". Several wires at a pin make a junction."""
        self._study.connect(text("a pin", one), text("a pin", other))

    def chain(self, *ids: str) -> None:
        """Wires each block's pin 2, or its only pin, to pin 1 of the next."""
        self._study.chain([text("each id", id) for id in ids])

    def set(self, name: str, value: Value) -> None:
        """Sets a variable, "z0", "pairs", or a parameter such as "TL1.length", as `--set` does."""
        self._study.set(name, typed(value))

    def get(self, name: str) -> Any:
        """The number behind such a name, in SI units: a float, or a complex number."""
        return _real_if_possible(self._study.get(name))

    def define(self, name: str, value: Value = "") -> None:
        """Adds a variable that values can name. Without a value it is a pure symbol, for formulas."""
        if not name.isidentifier() or name in ("z0", "temperature"):
            raise _core.InputError(
                f"{name!r} cannot name a variable; write a word such as len, but not z0 or temperature"
            )
        self._study.define(name, typed(value))

    def define_substrate(self, name: str, **values: Value) -> None:
        """Adds a substrate that printed blocks can name, from `height`, `eps_r` and so on."""
        self._study.define_substrate(text("the name", name), {key: typed(value) for key, value in values.items()})

    def set_sweep(self, start: Value, stop: Value, points: int, *, logarithmic: bool = False) -> None:
        """Replaces the sweep."""
        self._study.set_sweep(typed(start), typed(stop), typed(points), logarithmic)

    def add_slider(self, name: str, low: Value, high: Value) -> None:
        """Lets `optimise` move a value within this range. `sensitivity` tells of the values that have sliders.

        Of a complex value, name a part: "ZL1.z:re", ":im", ":abs" or ":arg".
        """
        if isinstance(self.get(name), complex):
            raise _core.InputError(f"{name} is complex; name a part of it, such as {name}:re")
        self._study.add_slider(name, typed(low), typed(high))

    def add_goal(
        self, trace: str, *, min: Value = "", max: Value = "", start: Value = "", stop: Value = "", weight: float = 1
    ) -> None:
        """Asks that a trace such as "db(S11)" stays within `min` and `max`, from the frequency `start` to `stop`."""
        if not 0 < weight < math.inf:
            raise _core.InputError("a weight must be above 0, and finite")
        self._study.add_goal(text("the trace", trace), typed(start), typed(stop), typed(min), typed(max), weight)

    def add_tolerance(self, name: str, width: str, *, normal: bool = False) -> None:
        """Lets a value be off by "5 %" or by "0.1 pF": uniformly, or with that as three standard deviations."""
        if not isinstance(width, str):
            raise _core.InputError(f'{width!r} could be a share or an amount; write it as "5 %" or as "0.1 pF"')
        self._study.add_tolerance(name, width, normal)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a `.sflow` file, which the editor opens."""
        self._study.save(os.fsdecode(path))

    def convert(self, path: str | os.PathLike[str]) -> None:
        """Writes the format that the extension names: `.sflow`, `.sch` for Qucs-S, or `.cir` for SPICE."""
        self._study.convert(os.fsdecode(path))

    def solve(self, at: Value | None = None) -> Sweep:
        """The S-matrix over the sweep, or at one frequency."""
        return Sweep(**self._study.solve(typed_or_none(at)))

    def trace(self, expression: str, at: Value | None = None) -> NDArray[Any]:
        """An expression such as "db(S21)" or "Zin1", over the sweep or at one frequency. A gap is NaN."""
        return self._study.trace(text("the expression", expression), typed_or_none(at))

    def waves(self, at: Value | None = None, *, drive: int = 1) -> Waves:
        """The waves, voltages, currents and powers at every pin, while one source drives.

        Sources count from 1: first the ports, and then the generators.
        """
        found = self._study.waves(typed_or_none(at), whole("drive", drive))
        found["pins"] = {pin: PinWaves(**waves) for pin, waves in found["pins"].items()}
        return Waves(**found)

    def noise_budget(self, at: Value | None = None) -> NoiseBudget:
        """Where a two-port's noise comes from."""
        return NoiseBudget(**self._study.noise_budget(typed_or_none(at)))

    def time(
        self,
        parameter: str | None = None,
        *,
        rise: Value | None = None,
        stop: Value | None = None,
        points: int | None = None,
        response: str | None = None,
        velocity: Value | None = None,
    ) -> TimeResponse:
        """The response of an entry or a complex trace. What is left out is the diagram's, or follows from the circuit.

        The `response` "envelope" suits data of one band. The `velocity` is a share of the speed of light.
        """
        count = None if points is None else whole("points", points)
        found = self._study.time(
            parameter, typed_or_none(rise), typed_or_none(stop), count, response, typed_or_none(velocity)
        )
        found["echoes"] = [Echo(**echo) for echo in found["echoes"]]
        return TimeResponse(**found)

    def derive(
        self,
        parameter: str = "",
        *,
        level: str = "blocks",
        method: str = "reduction",
        plane: int = 1,
        at: Value | None = None,
    ) -> Formula:
        """An entry such as "S21", a ratio of waves such as "y/u", or a trace such as "Zin1", as a formula.

        The `level` is "blocks", "components", "textbook" or "exact".
        The `method` is "reduction", "even-odd", or "automatic" for the one that a lecturer would take.
        """
        return Formula(self._study.derive(parameter, level, method, whole("plane", plane), typed_or_none(at)))

    def figure(self, view: str = "circuit", **options: object) -> Figure:
        """A view such as "circuit", "flow", "plot", "smith", "time" or "report".

        The options are those of `scatterflow-cli export`, such as `of="db(S21)"`, `at="1 GHz"` or `no_notes=True`.
        A list repeats an option.
        """
        language, notation = self._study.wording()
        return Figure(self._study.text(), {"view": view, "language": language, "notation": notation, **options})

    def correct(self, raw: Any, *, reversed: Any = None) -> Diagram:
        """A new diagram, in which this one's calibration corrects another reading: a file or a scikit-rf Network."""
        turned = None if reversed is None else _read_data(self._study, reversed)
        return self._of(self._study.correct(_read_data(self._study, raw), turned))

    def match(
        self,
        kind: str = "l",
        *,
        port: int = 1,
        at: Value | None = None,
        solution: int = 1,
        band: tuple[Value, Value] | None = None,
        q: float = 5,
        q_l: float = 0,
        q_c: float = 0,
        series: str = "",
    ) -> Diagram:
        """A new diagram with an "l", "pi", "t", "stub", "double-stub", "quarter-wave" or "band" match behind the port.

        `q` is the loaded Q of a π or T section. `q_l` and `q_c` give the parts a loss, and `series` standard values.
        """
        edges = (None, None) if band is None else (typed(band[0]), typed(band[1]))
        place = (whole("port", port), typed_or_none(at), whole("solution", solution))
        return self._of(self._study.match(kind, *place, edges, (q, q_l, q_c), text("the series", series)))

    def realise(
        self, substrate: str = "", *, at: Value | None = None, only: Sequence[str] = (), **values: Value
    ) -> Diagram:
        """A new diagram, with its ideal lines in microstrip and retuned, as `scatterflow-cli realise` makes it.

        The substrate is one of the diagram's, a laminate such as "RO4003C", or given by `height`, `eps_r` and so on.
        """
        given = {key: typed(value) for key, value in values.items()}
        ids = {text("each id", id) for id in ([only] if isinstance(only, str) else only)}
        return self._of(self._study.realise(text("the substrate", substrate), given, ids, typed_or_none(at)))

    def optimise(self, *, series: str = "", seed: int = 1) -> Diagram:
        """A new diagram, with its sliders where they meet the goals best. It warns of goals that stay unmet.

        With a `series` such as "E24", resistances, inductances and capacitances take standard values.
        """
        return self._of(self._study.optimise(text("the series", series), whole("seed", seed)))

    def sensitivity(self, of: str, at: Value | None = None) -> dict[str, Any]:
        """How much 1 % of each slider changes an expression. Without `at`, it is taken at the saved cursor."""
        found = self._study.sensitivity(text("the expression", of), typed_or_none(at))
        return {name: _real_if_possible(change) for name, change in found.items()}

    def estimate_yield(self, trials: int = 10_000, *, seed: int = 1) -> Yield:
        """The share of trials within the tolerances that meet the goals."""
        return Yield(**self._study.estimate_yield(whole("trials", trials), whole("seed", seed)))


def open(path: str | os.PathLike[str], *, language: str = "en", notation: str = "", subcircuit: str = "") -> Diagram:
    """Opens a `.sflow` file, a Qucs schematic, a sub-circuit of a SPICE file, or network data between ports."""
    return Diagram._of(_core.Study(language, notation).open(os.fsdecode(path), text("the sub-circuit", subcircuit)))


def calibrate(raw: Any, method: str, *, language: str = "en", notation: str = "", **standards: Any) -> Diagram:
    """The diagram of a raw reading, corrected by the `method` "sol", "solt" or "trl".

    The other arguments are the options of `scatterflow-cli calibrate`, such as `short`, `open_model` or `reflect_like`.
    A reading is the path of a file or a scikit-rf Network, and a model may also be a Diagram.
    """
    study = _core.Study(language, notation)
    parameters: dict[str, float | str | _core.Data] = {"data": _read_data(study, raw)}
    models: dict[str, _core.Study] = {}
    for key, value in standards.items():
        if key in ("reflect_like", "length", "paths", "device"):
            parameters[key] = typed(value)
        elif not key.endswith("_model"):
            parameters[key] = _read_data(study, value)
        elif isinstance(value, Diagram):
            models[key] = value._study
        elif isinstance(value, (str, os.PathLike)):
            models[key] = study.open(os.fsdecode(value), "")
        else:
            models[key] = study.around(_read_data(study, value))
    return Diagram._of(study.calibrate(text("the method", method), parameters, models))


def from_skrf(network: Any, *, language: str = "en", notation: str = "") -> Diagram:
    """A scikit-rf Network between ports, swept at its own frequencies."""
    study = _core.Study(language, notation)
    return Diagram._of(study.around(_read_data(study, network)))
