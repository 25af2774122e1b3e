"""pip installs the package, and that copy passes the reference cases from outside the checkout."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent


def test_the_installed_package_passes_the_reference_cases(tmp_path):
    site = tmp_path / "site"
    pip = [sys.executable, "-m", "pip", "install", "--no-build-isolation", "--no-deps", "--no-index"]
    subprocess.run([*pip, "--target", site, HERE.parents[1]], check=True)
    assert {"py.typed", "_core.pyi"} <= {file.name for file in (site / "scatterflow").iterdir()}

    shutil.copytree(HERE.parent / "data" / "reference", tmp_path / "reference")
    script = """
import json, pathlib, numpy, scatterflow as sf
assert pathlib.Path.cwd() in pathlib.Path(sf.__file__).parents
cases = sorted(pathlib.Path("reference").glob("*.sflow"))
for case in cases:
    wanted = numpy.array(json.loads(case.with_suffix(".expected.json").read_text())["s"]) @ [1, 1j]
    assert abs(sf.open(case).solve().s - wanted).max() < 1e-9, case
assert "<svg" in sf.open(cases[0]).figure("flow").svg
print(len(cases))
"""
    environment = os.environ | {"PYTHONPATH": str(site)}
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, env=environment, stdout=subprocess.PIPE, check=True
    )
    assert int(done.stdout) >= 20
