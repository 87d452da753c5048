"""The stylesheet, the script and the chart library: compressed once, and cached for good under their digest."""

import gzip
import hashlib
import re
from functools import cache
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path

from starlette.responses import Response

from app.errors import NotFound
from app.language import _
from app.resources import resource

_PLOTLY = "plotly.min.js"
_STYLE = "style.css"
_KINDS = {
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".webmanifest": "application/manifest+json",
}


@cache
def _paths() -> dict[str, Path]:
    plotly = find_spec("plotly")
    assert plotly
    assert plotly.origin
    own = {path.name: path for path in resource("static").iterdir() if path.suffix in _KINDS}
    return own | {_STYLE: resource("static") / "style", _PLOTLY: Path(plotly.origin).parent / "package_data" / _PLOTLY}


def _content(name: str) -> bytes:
    """A folder is served as one file, to spare a slow link the round trips."""
    path = _paths()[name]
    return b"\n".join(part.read_bytes() for part in (sorted(path.glob("*.css")) if path.is_dir() else [path]))


@cache
def asset_url(name: str) -> str:
    edition = version("plotly") if name == _PLOTLY else hashlib.sha256(_content(name)).hexdigest()[:10]
    return f"/static/{name}?v={edition}"


@cache
def map_style_id() -> str:
    """Plotly adds an inline stylesheet for tile maps, which the content policy forbids, unless this id exists."""
    found = re.search(rb'getElementById\("([0-9a-f]{64})"\)', _paths()[_PLOTLY].read_bytes())
    return found[1].decode() if found else "no-map-style"


@cache
def _compressed(name: str) -> bytes:
    return gzip.compress(_content(name))


def asset_response(name: str, accepts_gzip: bool) -> Response:
    if name not in _paths():
        raise NotFound(_("There is no such page."))
    headers = {"cache-control": "public, max-age=31536000, immutable", "vary": "accept-encoding"}
    headers |= {"service-worker-allowed": "/"} if name == "today-worker.js" else {}
    kind = _KINDS[Path(name).suffix]
    if accepts_gzip:
        return Response(_compressed(name), 200, headers | {"content-encoding": "gzip"}, kind)
    return Response(_content(name), 200, headers, kind)
