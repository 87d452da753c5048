"""`outreach user`: accounts from the command line, for the first one and for a forgotten password."""

import sys
from typing import Annotated, Literal

import typer

from app.cli.installation import workspace
from app.cli.options import warn
from app.errors import Refusal

commands = typer.Typer(help="Manage accounts.", no_args_is_help=True)
Email = Annotated[str, typer.Argument(metavar="EMAIL")]
FromStdin = Annotated[bool, typer.Option("--password-stdin", help="Read the password from standard input.")]


def _password(from_stdin: bool) -> str:
    if from_stdin:
        return sys.stdin.readline().rstrip("\r\n")
    if not sys.stdin.isatty():
        raise Refusal("There is no terminal to ask for the password in. Use --password-stdin.")
    return str(typer.prompt("Password", hide_input=True, confirmation_prompt=True))


@commands.command()
def add(
    email: Email,
    role: Annotated[Literal["admin", "manager", "leader", "viewer"], typer.Option()],
    programme: Annotated[
        list[str] | None, typer.Option(metavar="SLUG", help="What they may see. Repeat for several.")
    ] = None,
    team: Annotated[str | None, typer.Option(metavar="NAME", help="A leader's team, in that programme.")] = None,
    password_stdin: FromStdin = False,
) -> None:
    """Make an account. From the first one on, everyone must sign in."""
    from app.services.access import accounts
    from app.services.calendar.reading import team_named
    from app.services.programmes import programme_info

    opened, slugs = workspace(), programme or []
    if team and (role != "leader" or len(slugs) != 1):
        raise Refusal("--team goes with --role leader and one --programme.")
    programmes = [programme_info(opened, slug).id for slug in slugs]
    teams = [team_named(opened, slugs[0], team)] if team else []
    accounts.add_account(opened, email, role, _password(password_stdin), programmes, teams)
    print(f"Made the account {email}.")
    if role != "admin" and not (teams if role == "leader" else programmes):
        warn(["It sees nothing until an admin gives it a programme or a team, under Accounts."])
    if not any(account.role == "admin" for account in accounts.list_accounts(opened)):
        warn(["There is no admin yet. Make one with --role admin."])


@commands.command("reset-password")
def reset_password(email: Email, password_stdin: FromStdin = False) -> None:
    """Set a new password. The account's sessions and API tokens end."""
    from app.services.access import accounts

    opened = workspace()
    accounts.set_password(opened, accounts.find_account(opened, email).email, _password(password_stdin))
    print(f"Set a new password for {email}.")


@commands.command("list")
def list_users() -> None:
    """List the accounts and their roles."""
    from app.services.access import accounts

    for account in accounts.list_accounts(workspace()):
        print(f"{account.email}\t{account.role}")


@commands.command()
def remove(email: Email) -> None:
    """Remove an account, and with it its sessions and API tokens."""
    from app.services.access import accounts

    accounts.remove_account(workspace(), email)
    print(f"Removed the account {email}.")
