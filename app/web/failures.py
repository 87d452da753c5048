"""Every refusal becomes a plain message: JSON on the API, and on a page next to the form that caused it."""

from urllib.parse import urlencode

from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, RedirectResponse, Response

from app import errors
from app.errors import Refusal
from app.language import _
from app.web.rendering import render_bare

_STATUS = {
    errors.NotSignedIn: 401,
    errors.Forbidden: 403,
    errors.NotFound: 404,
    errors.Conflict: 409,
    errors.TooLarge: 413,
    errors.Throttled: 429,
    errors.Unavailable: 503,
    errors.NoAnswer: 503,
}


def _is_for_scripts(request: Request) -> bool:
    return bool(request.scope["path"].startswith(("/api/", "/healthz")))


def _response(request: Request, refusal: Refusal, status: int) -> Response:
    headers = {401: {"www-authenticate": "Bearer"}, 503: {"retry-after": "10"}}.get(status)
    if _is_for_scripts(request):
        return JSONResponse({"detail": refusal.message, "causes": refusal.causes}, status, headers)
    if status == 401:
        back = request.scope["path"] + (f"?{request.url.query}" if request.url.query else "")
        return RedirectResponse("/sign-in?" + urlencode({"next": back if request.method == "GET" else "/"}), 303)
    return render_bare(request, "failure.html", status, headers, error=refusal)


def failure_response(request: Request, refusal: Refusal) -> Response:
    status, call = _STATUS.get(type(refusal), 422), getattr(request.state, "call", None)
    if call and call.again and status not in (403, 503):
        call.error = refusal
        try:
            page: Response = call.again(call)
        except Refusal:
            return _response(request, refusal, status)
        page.status_code = status
        return page
    return _response(request, refusal, status)


def fault_response(request: Request) -> Response:
    return _response(request, Refusal(_("Something went wrong on our side. Nothing was stored.")), 500)


def handle(request: Request, error: Exception) -> Response:
    if isinstance(cause := error if isinstance(error, Refusal) else error.__cause__, Refusal):
        return failure_response(request, cause)
    if isinstance(error, RequestValidationError):
        # A parameter that may be left blank fails twice, each time under the name of a type.
        faults = [e for e in error.errors() if e["loc"][-1] != "literal['']"]
        causes = [ascii(f"{e['loc'][1 if e['loc'][0] == 'query' else -1]}: {e['msg']}")[1:-1] for e in faults]
        return _response(request, Refusal(_("The request is not as expected."), causes), 422)
    if isinstance(error, HTTPException) and error.status_code in (404, 405):
        response = _response(request, Refusal(_("There is no such page.")), error.status_code)
        response.headers.update(error.headers or {})
        return response
    return _response(request, Refusal(_("The request is not as expected.")), 400)


HANDLED = (Refusal, RequestValidationError, HTTPException, ClientDisconnect)
