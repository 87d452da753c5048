#!/usr/bin/env python3
"""Run Outreach Planner from a checkout with nothing but Python.

python3 run.py serve --demo    the dashboard (any `outreach` command works here)
python3 run.py test            the tests; further arguments go to pytest
python3 run.py benchmark       the benchmarks
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")


def install(group: str) -> None:
    """Make .venv and install one set of pinned requirements, unless that was already done."""
    pins, stamp = ROOT / "requirements" / f"{group}.txt", VENV / f"installed-{group}"
    wanted = hashlib.sha256(pins.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT))
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted.hexdigest():
        return
    print("Installing what Outreach Planner needs. This takes a few minutes, once.", file=sys.stderr)
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    try:
        if not any(SCRIPTS.glob("pip*")) or not PYTHON.exists():
            venv.create(VENV, with_pip=True, clear=True, symlinks=os.name != "nt")
        subprocess.run([*pip, "--no-deps", "-r", str(pins)], check=True, stdout=sys.stderr)
        subprocess.run([*pip, "--no-deps", "-e", str(ROOT)], check=True, stdout=sys.stderr)
    except (OSError, subprocess.CalledProcessError):
        sys.exit("The installation failed; see above. Check the connection and run the command again.")
    stamp.write_text(wanted.hexdigest())


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this script is what an old Python meets first
        sys.exit("Outreach Planner needs Python 3.11 or later.")
    folder = None
    if arguments[:1] == ["test"]:
        install("test")
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the two workers already fill two cores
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
