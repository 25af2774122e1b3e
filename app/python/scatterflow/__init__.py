"""Microwave networks as signal-flow diagrams: solve them, derive their formulas, and design them.

    import scatterflow as sf

    d = sf.Diagram(sweep=("1 GHz", "2 GHz", 101))
    d.chain(d.add("port"), d.add("line", z0=75, length="30 mm"), d.add("port"))
    d.trace("db(S11)")

Bad input raises `InputError`, and the program's warnings are `ResultWarning`s.
"""

from ._core import InputError, ResultWarning
from ._core import version as __version__
from .diagram import Diagram, calibrate, from_skrf, open
from .figure import Figure
from .formula import Formula
from .results import Echo, NoiseBudget, PinWaves, Sweep, TimeResponse, Waves, Yield

InputError.__module__ = __name__

__all__ = [
    "Diagram",
    "Echo",
    "Figure",
    "Formula",
    "InputError",
    "NoiseBudget",
    "PinWaves",
    "ResultWarning",
    "Sweep",
    "TimeResponse",
    "Waves",
    "Yield",
    "__version__",
    "calibrate",
    "from_skrf",
    "open",
]
