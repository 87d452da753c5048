"""What a background job does, in whichever process."""

from dataclasses import dataclass

from app.errors import NotFound, Unavailable
from app.planning.calendar.scheduler import schedule
from app.services.calendar.drafts import Scheduler, bring_up_to_date
from app.services.jobs import log_fault
from app.services.plans.diagnosing import store_diagnostics
from app.services.workspace import Workspace


@dataclass(frozen=True)
class Task:
    slug: str
    team_id: int | None  # whose draft it is. None: the programme's diagnostics


def carry_out(workspace: Workspace, task: Task, scheduler: Scheduler = schedule) -> None:
    """Raises only while the database is away."""
    try:
        if task.team_id:
            bring_up_to_date(workspace, task.slug, task.team_id, scheduler)
        else:
            store_diagnostics(workspace, task.slug)
    except NotFound:
        pass  # undone or deleted meanwhile
    except Unavailable:
        raise
    except Exception as fault:  # it is not tried for ever: the page that needs it will try, and say so
        log_fault(fault)
