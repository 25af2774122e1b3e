"""Figures, drawn by the command line in a process of its own.

Qt draws on one thread of one application, which would clash with a host such as Matplotlib or Spyder.
"""

from __future__ import annotations

import os
import subprocess
import tempfile
import warnings
from pathlib import Path

import numpy as np

from ._core import InputError, ResultWarning

_PROGRAM = Path(__file__).with_name("scatterflow-cli")


def _arguments(options: dict[str, object]) -> list[str]:
    arguments = []
    for name, given in options.items():
        flag = "--" + name.replace("_", "-")
        for value in given if isinstance(given, (list, tuple)) else [given]:
            if isinstance(value, (bool, np.bool_)):
                arguments += [flag] if value else []
            elif value is not None:
                arguments.append(f"{flag}={value}")
    return arguments


class Figure:
    """A view of a diagram as it was when `Diagram.figure` made this. A notebook shows it as SVG."""

    def __init__(self, diagram: bytes, options: dict[str, object]) -> None:
        self._diagram = diagram
        self._options = options
        self.svg: str | None = None
        """The figure as SVG. Slides have none, since they are many."""
        if options["view"] != "slides" and "variants" not in options:
            self.svg = self._export({"format": "svg"}).decode()

    def __repr__(self) -> str:
        return f"<Figure {self._options['view']}>"

    def _repr_svg_(self) -> str | None:
        return self.svg

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes SVG, PDF, PNG or LaTeX, or the board as DXF or a KiCad footprint, as the extension says."""
        known = [".svg", ".pdf", ".png", ".tex"] + ([".dxf", ".kicad_mod"] if self._options["view"] == "board" else [])
        if Path(path).suffix.lower() not in known and "format" not in self._options:
            raise InputError(f"{os.fsdecode(path)}: the name must end in {', '.join(known[:-1])} or {known[-1]}")
        self._export({"output": os.path.abspath(path)})

    def _export(self, output: dict[str, object]) -> bytes:
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "diagram.sflow")
            file.write_bytes(self._diagram)
            command = [str(_PROGRAM), "export", str(file), *_arguments(self._options | output)]
            done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=False)
        # Each line starts with its kind and the file's name, which mean nothing here.
        lines = done.stderr.decode(errors="replace").replace(f"{file}: ", "").splitlines()
        messages = [line.partition(": ")[2] for line in lines if ": " in line]
        if done.returncode != 0:
            raise InputError("\n".join(messages) or f"scatterflow-cli ended with status {done.returncode}")
        for message in messages:
            warnings.warn(message, ResultWarning, stacklevel=3 if "output" in output else 4)
        return done.stdout
