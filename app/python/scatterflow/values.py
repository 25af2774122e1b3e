"""Python's values and scikit-rf's networks, as a diagram holds them."""

from __future__ import annotations

import numbers
import reprlib
import sys
from typing import Any

import numpy as np

from ._core import InputError

Value = complex | str
"""A number in SI units, or text as it is typed in the editor, such as "30 mm" or "2*len"."""


def typed(value: Any) -> float | str:
    if isinstance(value, str):
        return value
    plain = value.item() if isinstance(value, (np.ndarray, np.generic)) and value.ndim == 0 else value
    if isinstance(plain, bool) or not isinstance(plain, numbers.Complex) or not abs(plain) <= sys.float_info.max:
        raise InputError(f'{reprlib.repr(value)} is neither a finite number nor a text such as "30 mm"')
    number = complex(plain)
    if number.imag == 0:
        return number.real
    return f"{number.real!r}{'-' if number.imag < 0 else '+'}j{abs(number.imag)!r}"


def whole(name: str, value: Any) -> int:
    """From 0. The program knows the limits within that."""
    if isinstance(value, bool) or not isinstance(value, numbers.Real) or not 0 <= float(value) < 2**62 or value % 1:
        raise InputError(f"{name} must be a whole number from 0, not {reprlib.repr(value)}")
    return int(float(value))


def text(name: str, value: Any) -> str:
    if not isinstance(value, str):
        raise InputError(f"{name} must be one text, not {reprlib.repr(value)}")
    return value


def typed_or_none(value: Any) -> float | str | None:
    return None if value is None else typed(value)


def typed_matrix(rows: Any) -> list[list[float | str]]:
    if not all(isinstance(row, (list, tuple, np.ndarray)) for row in rows):
        raise InputError("a matrix is a list of rows, such as [[0, 1], [1, 0]]")
    return [[typed(entry) for entry in row] for row in rows]


def _row(*values: float) -> str:
    return " ".join(repr(float(value)) for value in values)


def _noise_rows(network: Any, reference: float) -> list[str]:
    """At those of the network's frequencies that its noise data cover."""
    if network.nports != 2 or not getattr(network, "noisy", False):
        return []
    covered = (network.f >= network.noise_freq.f[0]) & (network.f <= network.noise_freq.f[-1])
    if not covered.any():
        return []
    part = network.copy()
    part.frequency = type(network.frequency).from_f(network.f[covered], unit="hz")
    best = (part.z_opt - reference) / (part.z_opt + reference)
    columns = (network.f[covered], part.nfmin_db, abs(best), np.angle(best, deg=True), part.rn)
    return [_row(*values) for values in zip(*columns, strict=True)]


def touchstone_of(network: Any) -> str:
    """A `skrf.Network` with every digit. References that are complex, or change with frequency, become 50 Ω."""
    if not all(hasattr(network, name) for name in ("f", "s", "z0")):
        raise InputError(f"data are a scikit-rf Network or the path of a file, not {type(network).__name__}")
    if len(network.f) == 0:
        raise InputError("the network has no frequencies")
    gaps = network.f[~np.isfinite(network.s).all(axis=(1, 2))]
    if len(gaps) > 0:
        raise InputError(f"the network has no finite S-matrix at {gaps[0]:g} Hz")
    if np.any(network.z0.imag != 0) or np.any(network.z0 != network.z0[0]):
        network = network.copy()
        network.renormalize(50)
    references = network.z0[0].real
    noise = _noise_rows(network, references[0])
    lines = ["[Version] 2.0", f"# Hz S RI R {_row(references[0])}", f"[Number of Ports] {network.nports}"]
    if network.nports == 2:
        lines.append("[Two-Port Data Order] 12_21")
    lines.append(f"[Number of Frequencies] {len(network.f)}")
    if noise:
        lines.append(f"[Number of Noise Frequencies] {len(noise)}")
    lines += [f"[Reference] {_row(*references)}", "[Network Data]"]
    parts = np.ascontiguousarray(network.s, dtype=complex).view(float).reshape(len(network.f), -1)
    lines += [_row(frequency, *entries) for frequency, entries in zip(network.f, parts, strict=True)]
    if noise:
        lines += ["[Noise Data]", *noise]
    return "\n".join([*lines, "[End]", ""])
