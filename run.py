#!/usr/bin/env python3
"""Run Outreach Planner from a checkout with nothing but Python.

python3 run.py serve --demo    the dashboard (any `outreach` command works here)
python3 run.py test            the tests; further arguments go to pytest
python3 run.py benchmark       the benchmarks
"""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")


def install(group: str) -> None:
    """Make .venv and install one set of pinned requirements, unless that was already done."""
    from scripts.installing import install_pins  # only now, since an old Python could not read it

    install_pins(ROOT, PYTHON, group)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this script is what an old Python meets first
        sys.exit("Outreach Planner needs Python 3.11 or later. Get it at https://www.python.org/downloads/")
    folder = None
    if arguments[:1] == ["test"]:
        install("test")
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the two workers already fill two cores
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or each process that a test starts compiles the app again
        command, folder = ([str(PYTHON), "-m", "pytest", *(arguments[1:] or ["-n", "2", "--dist", "worksteal"])], ROOT)
    elif arguments[:1] == ["benchmark"]:
        install("benchmark")
        command, folder = [str(PYTHON), "-m", "benchmarks", *arguments[1:]], ROOT
    else:
        install("app")
        command = [str(SCRIPTS / "outreach"), *arguments]
    if os.name != "nt":
        # Replacing this process lets a stop signal reach the server itself.
        os.chdir(folder or ".")
        os.execv(command[0], command)
    try:
        return subprocess.run(command, cwd=folder).returncode
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
