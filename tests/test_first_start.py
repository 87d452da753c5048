"""The first hour on a laptop: installing, and starting by a double-click."""

import os
import shutil
import socket
import subprocess
import sys
import time
import venv
from contextlib import closing

import pytest

from app.resources import resource
from scripts import installing
from scripts.installing import cause_in, progress_of
from tests.acting import OUTREACH, environment

ROOT = resource("templates").parent
NO_VERSION = "\nERROR: No matching distribution found for numpy==2.4.0"


@pytest.mark.parametrize(
    ("output", "cause"),
    [
        (
            "WARNING: Retrying after connection broken by 'NewConnectionError(...)'" + NO_VERSION,
            "connection is missing",
        ),
        ("Retrying after connection broken by 'ProxyError('Cannot connect', NewConnectionError)" + NO_VERSION, "proxy"),
        ("SSLError(SSLCertVerificationError(1, '[SSL: CERTIFICATE_VERIFY_FAILED]" + NO_VERSION, "certificate"),
        ("ERROR: Could not install packages due to an OSError: [Errno 28] No space left on device", "disk is full"),
        ("ERROR: Could not install packages due to an OSError: [WinError 5] Access is denied", "cannot be written"),
        ("HINT: This system does not have Windows Long Path support enabled.", "too long"),
        (NO_VERSION, "numpy==2.4.0 is not available for Python 3."),
        ("Something new", "not one that we know. Its last words were:\nSomething new"),
    ],
)
def test_a_failed_installation_names_its_cause(output, cause):
    assert cause in cause_in(output)


def test_the_installation_counts_its_packages():
    lines = ["Collecting numpy==2.4 (from -r app.txt)", "  Downloading numpy.whl", "Ignoring colorama: markers"]
    assert list(map(progress_of(2), lines)) == ["  1 of 2: numpy", None, "  2 of 2: colorama"]


@pytest.mark.skipif(os.name == "nt", reason="the layout of .venv")
def test_an_installation_survives_accents_and_is_made_anew_when_its_python_has_changed(tmp_path, monkeypatch):
    root, made, create = tmp_path / "Hélène Á", [], venv.create
    (root / "requirements").mkdir(parents=True)
    for name in ("requirements/app.txt", "pyproject.toml", "only_here.py"):
        (root / name).touch()
    python = root / ".venv" / "bin" / "python"

    def pip(*_arguments):
        python.with_name("pip").touch()
        (next(root.glob(".venv/lib/*/site-packages")) / "ours.pth").write_bytes(bytes(root))

    monkeypatch.setattr(installing, "_pip", pip)
    monkeypatch.setattr(venv, "create", lambda at, **how: made.append(create(at, **how | {"with_pip": False})))
    for _start in range(2):
        installing.install_pins(root, python, "app")
    without_utf8 = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0"}
    assert subprocess.run([python, "-c", "import only_here"], env=without_utf8, cwd="/").returncode == 0
    assert len(made) == 1
    next(root.glob(".venv/lib/*")).rename(root / ".venv" / "lib" / "python3.0")
    installing.install_pins(root, python, "app")
    assert len(made) == 2


@pytest.mark.skipif(os.name == "nt", reason="a shell script")
def test_the_file_for_macos_starts_from_its_own_folder_with_a_python_that_is_new_enough(tmp_path):
    (folder := tmp_path / "Outreach Planner").mkdir()
    launcher = shutil.copy(ROOT / "Start on macOS.command", folder)
    (folder / "run.py").write_text("import sys; print(sys.version_info >= (3, 11), *sys.argv[1:])")
    (tmp_path / "python3").write_text("#!/bin/sh\nexit 1\n")  # too old
    (tmp_path / "python3").chmod(0o755)
    (tmp_path / "python3.14").symlink_to(os.path.realpath(sys.executable))
    path = f"{tmp_path}:{os.environ['PATH']}"
    done = subprocess.run([launcher], env=os.environ | {"PATH": path}, cwd="/", capture_output=True, text=True)
    assert done.stdout == "True serve --open\n"


@pytest.mark.skipif(os.name == "nt", reason="the browser is a shell script")
def test_open_passes_a_busy_port_and_a_second_start_shows_the_first(new_config, tmp_path):
    shown, browser = tmp_path / "shown", tmp_path / "browser"
    browser.write_text(f'#!/bin/sh\necho "$1" >> "{shown}"\n')
    browser.chmod(0o755)
    settings = environment(new_config("sqlite", empty=False), BROWSER=str(browser))
    with closing(socket.create_server(("127.0.0.1", 0))) as busy:
        command = [OUTREACH, "serve", "--open", "--port", str(busy.getsockname()[1])]
        with subprocess.Popen(command, env=settings, stdout=subprocess.DEVNULL) as first:
            try:
                while not shown.exists() and first.poll() is None:
                    time.sleep(0.05)
                second = subprocess.run(command, env=settings, capture_output=True, text=True, timeout=120)
            finally:
                first.terminate()
    once, again = shown.read_text().split()
    assert once == again != f"http://127.0.0.1:{command[-1]}"
    assert (second.returncode, second.stdout) == (0, f"Outreach Planner is already running at {once}\n")
