"""What a diagram's questions give. All values are in SI units."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True, eq=False)
class Sweep:
    """The S-matrix over frequency. The arrays use the solver's own memory."""

    frequency: NDArray[np.float64]
    z0: NDArray[Any]
    """By port. It is complex only if a port is; that port's waves are then power waves."""
    s: NDArray[np.complex128]
    """`s[point, i, j]` counts from 0, so S21 is `s[:, 1, 0]`."""

    def __repr__(self) -> str:
        span = f"{self.frequency[0]:g} to {self.frequency[-1]:g} Hz"
        return f"<Sweep of a {len(self.z0)}-port at {len(self.frequency)} frequencies, {span}>"

    def to_skrf(self) -> Any:
        """The same as a `skrf.Network`. This needs scikit-rf."""
        import skrf

        frequency = skrf.Frequency.from_f(self.frequency, unit="hz")
        z0 = np.tile(self.z0, (len(self.frequency), 1))
        return skrf.Network(frequency=frequency, s=self.s, z0=z0, s_def="power")


@dataclass(frozen=True)
class PinWaves:
    """What is at one pin. `a`, the current `i` and the power count into the block; `u` is the voltage."""

    a: complex
    b: complex
    u: complex
    i: complex
    power: float
    z0: complex


@dataclass(frozen=True)
class Waves:
    """The waves at one frequency, for a = 1 √W at the driven port, and where the power goes."""

    frequency: float
    pins: dict[str, PinWaves]
    """By names such as "TL1.2"."""
    incident: float
    reflected: float
    transmitted: dict[str, float]
    """To each other port."""
    absorbed: dict[str, float]
    """In each block; negative where it amplifies."""


@dataclass(frozen=True)
class NoiseBudget:
    """A two-port's noise factor F, and what each block adds to it."""

    frequency: float
    noise_factor: float
    excess: dict[str, float]


@dataclass(frozen=True)
class Echo:
    """All that arrives at one time. It has no gain if its path changes the edge's shape."""

    delay: float
    gain: float | None
    text: str


@dataclass(frozen=True, eq=False)
class TimeResponse:
    """The response of an entry to a step and to an impulse."""

    time: NDArray[np.float64] = field(repr=False)
    distance: NDArray[np.float64] = field(repr=False)
    step: NDArray[np.float64] = field(repr=False)
    impulse: NDArray[np.float64] = field(repr=False)
    impedance: NDArray[np.float64] | None = field(repr=False)
    """What a reflectometer shows. Only a reflection has it."""
    rise: float
    unsure_from: float
    """From this time on, measured data do not vouch for the curve."""
    notes: list[str]
    """What was assumed."""
    echoes: list[Echo]
    """The 20 strongest, in the order of their delays."""
    envelope: NDArray[np.float64] | None = field(default=None, repr=False)
    """If it was asked for. Then `step` and `impulse` are empty."""


@dataclass(frozen=True)
class Yield:
    """The share of the trials that meet all goals."""

    share: float
    interval: tuple[float, float]
    """At 95 % confidence."""
    trials: int
    costliest: dict[str, float]
    """How much yield each tolerance costs, the worst first."""
