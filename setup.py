"""Has CMake build the Python module for pip. SCATTERFLOW_BUILD may name a build folder to use again."""

import os
import re
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

SOURCE = Path(__file__).resolve().parent


class BuildWithCMake(build_ext):  # type: ignore[misc]
    def build_extension(self, extension: Extension) -> None:
        build = Path(os.environ.get("SCATTERFLOW_BUILD", self.build_temp))
        options = ["-DSCATTERFLOW_PYTHON=ON", f"-DPython_EXECUTABLE={sys.executable}"]
        if not (build / "CMakeCache.txt").exists():
            options += ["-DCMAKE_BUILD_TYPE=Release", "-DCMAKE_CXX_FLAGS_RELEASE=-O2 -DNDEBUG"]
            options += ["-GNinja"] if shutil.which("ninja") else []
            if find_spec("pybind11"):
                import pybind11

                options.append(f"-Dpybind11_DIR={pybind11.get_cmake_dir()}")
        subprocess.run(["cmake", "-S", SOURCE, "-B", build, *options], check=True)
        subprocess.run(["cmake", "--build", build, "-t", "python_package", "-j", str(os.cpu_count())], check=True)
        module = Path(self.get_ext_fullpath(extension.name))
        module.parent.mkdir(parents=True, exist_ok=True)
        for name in (module.name, "scatterflow-cli"):
            shutil.copy(build / "python" / "scatterflow" / name, module.parent)


setup(
    version=re.findall(r"project\(Scatterflow VERSION (\S+)", (SOURCE / "CMakeLists.txt").read_text("utf-8"))[0],
    packages=["scatterflow"],
    package_dir={"": "app/python"},
    package_data={"scatterflow": ["py.typed", "*.pyi"]},
    ext_modules=[Extension("scatterflow._core", [])],
    cmdclass={"build_ext": BuildWithCMake},
)
