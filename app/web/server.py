"""Listening for requests."""

import gc
from collections.abc import Callable
from typing import Any

import uvicorn
from fastapi import FastAPI

from app.errors import Refusal
from app.services.access.accounts import list_accounts
from app.services.installation.config import load_config
from app.services.workspace import Workspace
from app.web.application import create_app
from app.web.middleware.guard import is_loopback
from app.web.opening import remember_address, require_free


def require_listenable(workspace: Workspace, host: str, port: int) -> None:
    if not is_loopback(host) and not list_accounts(workspace):
        raise Refusal(
            f"Without an account, anyone who reaches {host} could read and change everything. "
            "Make one first: outreach user add EMAIL --role admin"
        )
    try:
        require_free(host, port)
    except OSError as error:
        raise Refusal(
            f"Cannot listen on {host}:{port}: {error.strerror}. Choose another with --host or --port."
        ) from None


def ready_app(workspace: Workspace | None = None) -> FastAPI:
    """Without a workspace, for one of several processes, started once the database is up to date."""
    app = create_app(workspace or Workspace.connect(load_config()))
    # Each page leaves its template's cycles behind. Collecting 100,000 at once, as a command does, takes 0.2 s.
    gc.set_threshold(10_000, 100)
    gc.freeze()
    return app


def run(workspace: Workspace, host: str, port: int, announce: Callable[[str], None]) -> None:
    config = workspace.config
    options: dict[str, Any] = {
        "host": host,
        "port": port,
        "forwarded_allow_ips": config.trusted_proxies,
        "access_log": False,  # addresses hold calendar links' secrets, and the names that people search for
        "log_level": "warning",
        "server_header": False,
        "timeout_graceful_shutdown": 20,
    }
    shown = "localhost" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    app = ready_app(workspace) if config.workers == 1 else "app.web.server:ready_app"
    remember_address(config.data_dir, address := f"http://{shown}:{port}")
    announce(address)
    uvicorn.run(app, factory=config.workers > 1, workers=config.workers, **options)
