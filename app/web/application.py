"""Put the routes, the guard and the error pages together."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.metadata import version

from fastapi import Depends, FastAPI
from starlette.middleware.gzip import GZipMiddleware

from app.services import jobs
from app.services.background.daily_pulls import pulling_daily
from app.services.background.worker import working
from app.services.workspace import Workspace
from app.web import api, failures
from app.web.middleware.guard import Guard
from app.web.middleware.page_queue import Turns
from app.web.pages import (
    absences,
    accounts,
    bookings,
    calendars,
    decisions,
    entrance,
    evidence,
    moves,
    one_page,
    packing,
    programmes,
    quality,
    reports,
    results,
    settings,
    site_table,
    sites,
    sources,
    teams,
    today,
    travel,
    uploads,
    visits,
    waits,
)
from app.web.permissions import require_a_rule

PAGES = (
    entrance,
    programmes,
    one_page,
    teams,
    sites,
    site_table,
    travel,
    moves,
    uploads,
    sources,
    quality,
    decisions,
    calendars,
    packing,
    results,
    bookings,
    absences,
    today,
    reports,
    visits,
    evidence,
    waits,
    settings,
    accounts,
)
_SWEEP_SECONDS = 30


def create_app(workspace: Workspace) -> FastAPI:
    async def sweep() -> None:
        while True:
            await asyncio.to_thread(jobs.sweep, workspace)
            await asyncio.sleep(_SWEEP_SECONDS)

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        sweeper = asyncio.create_task(sweep())
        with working(workspace), pulling_daily(workspace):
            yield
        sweeper.cancel()

    app = FastAPI(
        title="Outreach Planner",
        version=version("outreach-planner"),
        openapi_url=None,
        lifespan=lifespan,
        dependencies=[Depends(require_a_rule)],
    )
    for kind in failures.HANDLED:
        app.add_exception_handler(kind, failures.handle)
    app.include_router(api.router)
    for page in PAGES:
        app.include_router(page.router, include_in_schema=False)
    app.add_middleware(GZipMiddleware, compresslevel=6)
    app.add_middleware(Guard, workspace=workspace)
    app.add_middleware(Turns)
    return app
