"""The `outreach` command."""

import gc
import io
import sys
from importlib import metadata
from typing import Annotated

import typer

from app.cli import files, installation, sources, users
from app.cli.options import with_option_groups
from app.errors import NoAnswer, Refusal

# A traceback that shows local values could print a client's row.
outreach = typer.Typer(
    help="Visit frequencies and calendars for mobile outreach teams.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"Outreach Planner {metadata.version('outreach-planner')}")
        raise typer.Exit


@outreach.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Those that stand before the command."""


outreach.command()(installation.serve)
for command in (files.plan, files.calendar, files.evaluate, files.reassign, files.simulate):
    outreach.command()(with_option_groups(command))
outreach.command("import")(with_option_groups(installation.import_files))
outreach.command()(sources.pull)
outreach.command()(installation.backup)
outreach.command()(installation.restore)
outreach.add_typer(users.commands, name="user")


def _advice(refusal: Refusal) -> list[str]:
    if not isinstance(refusal, NoAnswer):
        return []
    from app.services.installation.config import load_config
    from app.services.installation.startup import where_to_look

    return list(filter(None, [where_to_look(load_config())]))


def main() -> None:
    # Python's default has the collector walk all of pandas and SciPy again and again while rows are read.
    gc.set_threshold(100_000)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        outreach()
    except Refusal as refusal:
        print(refusal, *_advice(refusal), sep="\n", file=sys.stderr)
        sys.exit(2)
    finally:
        gc.freeze()  # or it would walk them all once more on the way out
