"""A derived formula, for people, for notebooks and for SymPy."""

from __future__ import annotations

import json
import re
from typing import Any


def _number(pair: list[float] | None) -> complex | None:
    return None if pair is None or None in pair else complex(*pair)


class Formula:
    """An entry of the S-matrix, or a ratio of waves, in symbols. `Diagram.derive` makes it."""

    def __init__(self, derived: dict[str, Any]) -> None:
        self.details: dict[str, Any] = json.loads(derived["json"])
        """All that `scatterflow-cli derive --format json` writes: node equations, paths, loops and steps."""
        self.steps: str = derived["steps"]
        """The whole derivation, to be printed."""
        self.value: complex | None = _number(self.details["value"])
        """From the solver, at the frequency that was asked for. None if a symbol has no value."""
        self.symbols: dict[str, complex | None] = {
            name: _number(value) for name, value in self.details["symbols"].items()
        }
        """Their values at that frequency."""
        self._equations: list[str] = derived["equations"]

    def __repr__(self) -> str:
        lines = [(self.details["parameter"], self.details["formula"]), *self.details["definitions"]]
        return "\n".join(f"{name} = {formula}" for name, formula in lines)

    def latex(self) -> str:
        """The formula and its abbreviations, for math mode."""
        return "\\begin{gathered}" + " \\\\ ".join(self._equations) + "\\end{gathered}"

    def _repr_latex_(self) -> str:
        return f"$$ {self.latex()} $$"

    def sympy(self) -> Any:
        """The formula as one expression in `symbols`, with the abbreviations put in. This needs SymPy."""
        import sympy

        known = {
            name: getattr(sympy, name) for name in ("I", "exp", "sqrt", "sin", "cos", "tan", "sinh", "cosh", "tanh")
        }
        known |= {"abs": sympy.Abs, "conj": sympy.conjugate, "log": sympy.log}
        known |= {name: sympy.Symbol(name) for name in self.symbols}

        def parsed(text: str) -> Any:
            # Names such as S, E and gamma must not turn into SymPy's own.
            for name in re.findall(r"(?<![\w.])[^\W\d]\w*", text):
                known.setdefault(name, sympy.pi if name == "pi" else sympy.Symbol(name))
            return sympy.parse_expr(text, local_dict=known)

        for name, formula in self.details["definitions"]:
            known[name] = parsed(formula)
        return parsed(self.details["formula"])
