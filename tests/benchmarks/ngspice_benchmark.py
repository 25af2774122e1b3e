"""Times the command line beside ngspice on one SPICE ladder, and lists a large library.

python3 tests/benchmarks/ngspice_benchmark.py build/bin/scatterflow-cli
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

PARTS = 200
POINTS = 10_001
SUBCIRCUITS = 5_000


def ladder() -> str:
    """A whole netlist that both programs run. No two parts have the same value."""
    lines = ["ladder", "V1 n0 0 dc 0 ac 1 portnum 1 z0 50", f"V2 n{PARTS // 2} 0 dc 0 ac 0 portnum 2 z0 50"]
    for k in range(PARTS // 2):
        lines += [f"L{k} n{k} n{k + 1} {2.5 + k / 1000}n", f"C{k} n{k + 1} 0 {1 + k / 3000}p"]
    lines += [
        f".sp lin {POINTS} 1Meg 2G",
        ".control",
        "run",
        "wrdata theirs.txt S_1_1 S_2_1 S_1_2 S_2_2",
        "quit",
        ".endc",
    ]
    return "\n".join([*lines, ".end\n"])


def library() -> str:
    parts = "".join(f"R{k} {k} {k + 1} 0.{k}\nL{k} {k + 1} 20 {k}n\nC{k} 1 {k + 1} {k}f\n" for k in range(1, 6))
    return "".join(f"*\n* Part {k}\n.subckt 0402_{k} 1 20\n{parts}.ends\n" for k in range(SUBCIRCUITS))


def seconds(command: list[str], folder: Path, status: int = 0) -> float:
    """The median of nine runs, each as a whole process."""
    times = []
    for _ in range(9):
        start = time.perf_counter()
        done = subprocess.run(command, cwd=folder, capture_output=True, check=False)
        times.append(time.perf_counter() - start)
        if done.returncode != status:
            sys.exit(done.stderr.decode())
    return sorted(times)[4]


def last_through(file: Path, column: int) -> complex:
    numbers = file.read_text().split("\n")[-2].split()
    return complex(float(numbers[column]), float(numbers[column + 1]))


def main(program: str) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "ladder.cir").write_text(ladder())
        (folder / "parts.lib").write_text(library())
        ours = seconds([program, "solve", "ladder.cir", "-o", "ours.s2p"], folder)
        theirs = seconds(["ngspice", "-b", "-n", "ladder.cir"], folder)
        difference = abs(last_through(folder / "ours.s2p", 3) - last_through(folder / "theirs.txt", 4))
        print(f"ladder: {ours * 1e3:.0f} ms, and ngspice {theirs * 1e3:.0f} ms: {theirs / ours:.1f} times as long")
        print(f"S21 differs by {difference:.1e} at the last point")
        listing = seconds([program, "solve", "parts.lib"], folder, status=1)
        print(f"a library of {SUBCIRCUITS} sub-circuits is listed in {listing * 1e3:.0f} ms")


if __name__ == "__main__":
    main(str(Path(sys.argv[1]).resolve()))
