"""Install the pinned requirements into .venv, with progress and the cause of a failure. Standard library only."""

import hashlib
import os
import re
import subprocess
import sys
import time
import venv
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

# What pip printed, and what that means. The first that matches wins: a lost connection also ends in "no version".
_CAUSES = (
    (r"No space left|Errno 28|WinError 112", "The disk is full. Free 2 GB and start again."),
    (
        r"Long Path|WinError 206|File name too long",
        r"The path of this folder is too long. Move it somewhere short, such as C:\Outreach, and start again.",
    ),
    (
        r"WinError 32\b",
        "Another program has one of the files open. Close any other Outreach Planner window and start again.",
    ),
    (
        r"Permission denied|Errno 13|Errno 30|WinError 5\b",
        "This folder cannot be written to. Move it into your own Documents folder and start again.",
    ),
    (
        r"ensurepip",
        "This Python cannot make an environment of its own. On Debian or Ubuntu, install python3-venv.",
    ),
    (
        r"CERTIFICATE_VERIFY_FAILED|SSLCertVerificationError",
        "The download site's certificate was refused. Check this computer's date. On an office network, ask for its "
        "certificate and name that file in PIP_CERT.",
    ),
    (r"ProxyError|407 Proxy", "The network's proxy refused the download. Give its address in HTTPS_PROXY."),
    (
        r"DO NOT MATCH THE HASHES",
        "A download arrived damaged, and was not installed. Start again, on another network if it repeats.",
    ),
    (
        r"NewConnectionError|NameResolutionError|Timeout|timed out|ProtocolError|IncompleteRead|incomplete-download",
        "The connection is missing or broke off. Start again when it is back: what has arrived is kept.",
    ),
    (
        r"No matching distribution found for (\S+)",
        "{0} is not available for Python {python} on this kind of computer. The README names those that work.",
    ),
)


def cause_in(output: str) -> str:
    for pattern, cause in _CAUSES:
        if found := re.search(pattern, output):
            return cause.format(*found.groups(), python="{}.{}".format(*sys.version_info))
    return "The cause is not one that we know. Its last words were:\n" + "\n".join(output.splitlines()[-8:])


def progress_of(total: int) -> Callable[[str], str | None]:
    """From each of pip's lines to one for people, or none."""
    seen = 0

    def step(line: str) -> str | None:
        nonlocal seen
        if found := re.match(
            r"(?:Collecting |Requirement already satisfied: |Ignoring |Processing .*[\\/])([\w-]+)", line
        ):
            seen += 1
            return f"  {min(seen, total)} of {total}: {found[1]}"
        return "  Unpacking. This takes a minute or two." if line.startswith("Installing collected") else None

    return step


def _say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def _pip(python: Path, arguments: list[str], step: Callable[[str], str | None]) -> None:
    command = [str(python), "-u", "-m", "pip", "install", "--disable-pip-version-check", "--no-deps", "--timeout=60"]
    lines = []
    with subprocess.Popen(
        [*command, *arguments], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace"
    ) as process:
        for line in process.stdout or ():
            lines.append(line)
            if shown := step(line):
                _say(shown)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, "pip", "".join(lines))


@contextmanager
def _alone(path: Path) -> Iterator[None]:
    """A second double-click waits for the first. The system lets go of the lock however a process ends."""
    with path.open("a") as file:
        for attempt in range(sys.maxsize):
            try:
                if sys.platform == "win32":
                    import msvcrt

                    msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
                else:
                    import fcntl

                    fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
                break
            except (BlockingIOError, PermissionError):
                if not attempt:
                    _say("Another window is installing. Waiting for it.")
                time.sleep(1)
        yield


def _runs(python: Path) -> bool:
    """Not once the Python that it was made from is removed, or replaced by another version."""
    test = "import os, sys, sysconfig; sys.exit(not os.path.isdir(sysconfig.get_path('purelib')))"
    return python.exists() and not subprocess.run([str(python), "-I", "-c", test], capture_output=True).returncode


def _link_relatively(folder: Path, root: Path) -> None:
    """The checkout's path is noted in UTF-8, which Python 3.11 reads in Windows' code page: an accent would lose it."""
    for link in (*folder.glob("Lib/site-packages/*.pth"), *folder.glob("lib/*/site-packages/*.pth")):
        if link.read_bytes().strip() == bytes(root):
            link.write_text(os.path.relpath(root, link.parent), encoding="ascii")


def install_pins(root: Path, python: Path, group: str) -> None:
    folder, pins = python.parents[1], root / "requirements" / f"{group}.txt"
    stamp, log = folder / f"installed-{group}", root / "install.log"
    wanted = hashlib.sha256(pins.read_bytes() + (root / "pyproject.toml").read_bytes() + bytes(root)).hexdigest()

    def is_done() -> bool:
        return stamp.exists() and stamp.read_text() == wanted and _runs(python)

    if is_done():
        return
    try:
        with _alone(log):
            if is_done():
                return
            _say("Installing what Outreach Planner needs. This takes a few minutes, once.")
            if not any(python.parent.glob("pip*")) or not _runs(python):
                venv.create(folder, with_pip=True, clear=True, symlinks=sys.platform != "win32")
            total = len(re.findall(r"^\w", pins.read_text(), re.MULTILINE))
            # Building from source would end in a compiler's message, on a laptop that has no compiler.
            wheels_only = ["--only-binary=:all:"] if group == "app" else []
            _pip(python, [*wheels_only, "-r", str(pins)], progress_of(total))
            _pip(python, ["-e", str(root)], lambda _line: None)
            _link_relatively(folder, root)
            stamp.write_text(wanted)
    except KeyboardInterrupt:
        sys.exit("The installation was stopped. Start again to finish it: what has arrived is kept.")
    except subprocess.CalledProcessError as error:
        output = error.output if isinstance(error.output, str) else str(error)
        try:
            log.write_text(output, encoding="utf-8")
        except OSError:
            sys.exit(f"The installation failed. {cause_in(output)}")
        sys.exit(f"The installation failed. {cause_in(output)}\nThe details are in {log}.")
    except OSError as error:
        sys.exit(f"The installation failed. {cause_in(str(error))}")
