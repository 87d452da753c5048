"""How far the background work is, for someone who has to wait for it."""

import time

from app import clock
from app.language import note
from app.services.jobs import Running
from app.services.workspace import Workspace
from app.store.job_queue import drafts_to_come

_QUICKLY_DONE = 3  # teams' drafts: a page makes as many itself


def drafts_in_the_making(workspace: Workspace, slug: str, patience: float = 1) -> Running | None:
    """None once a page of all teams would have no more than a moment to wait."""
    deadline = time.monotonic() + patience
    while True:
        with workspace.reading(slug) as work:
            if (left := drafts_to_come(work.session, work.programme.id, clock.now())) <= _QUICKLY_DONE:
                return None
            teams = len(work.teams())
        if time.monotonic() >= deadline:
            ready = max(teams - left, 0)
            step = note("Bringing the calendars up to date: {ready} of {teams: team|teams}", ready=ready, teams=teams)
            return Running(step, ready / max(teams, 1))
        time.sleep(0.2)
