"""What the review of an upload or a pull shows while there is nothing to review."""

from collections.abc import Callable

from starlette.responses import Response

from app.services.jobs import Failed, Running
from app.web.permissions import Call


def unfinished_page(call: Call, state: Running | Failed, began_on: Callable[[Call], Response]) -> Response:
    if isinstance(state, Failed):
        call.again = began_on
        raise state.refusal
    return call.page("working.html", state=state)
