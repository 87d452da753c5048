"""A figure's traces and shapes, as paths and dots."""

import html
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any, NamedTuple

from app.language import styled
from app.web.charts.style import MAIN
from app.web.charts.svg.scales import Scale, bar_width
from app.web.symbols import symbol

Trace = Mapping[str, Any]
Paint = dict[str, str | float]  # SVG attributes: the content policy forbids inline styles

_DASHES = {"solid": "none", "dot": "2 4", "dash": "7 5"}
_KEY_LINE, _KEY_BLOCK = "M-10 0h20", "M-7-7h14v14h-14z"


class Path(NamedTuple):
    d: str
    paint: Paint
    title: str = ""


class Dot(NamedTuple):
    x: float
    y: float
    title: str
    link: str


@dataclass
class Layer:
    paths: list[Path] = field(default_factory=list)
    dots: list[Dot] = field(default_factory=list)
    dot: Path | None = None  # what each of them looks like
    key: list[Path] = field(default_factory=list)  # for the legend, within 10 pixels of 0, 0


def plain(label: str) -> str:
    """Undoes `style.label`."""
    return html.unescape(label.replace("<br>", "\n")).strip()


def _stroke(line: Trace, colour: str) -> Paint:
    dashes = _DASHES[line.get("dash", "solid")]
    return {"stroke": line.get("color", colour), "stroke-width": line.get("width", 2), "stroke-dasharray": dashes}


def _block(left: float, right: float, top: float, bottom: float) -> str:
    return f"M{left:g} {top:g}H{right:g}V{bottom:g}H{left:g}z"


def _through(points: Sequence[tuple[float, float] | None]) -> str:
    """A missing point breaks the line."""
    runs = (run for is_known, run in groupby(points, bool) if is_known)
    return "".join("M" + " ".join(f"{point[0]:g} {point[1]:g}" for point in run if point) for run in runs)


def _titles(trace: Trace) -> list[str]:
    if trace.get("hoverinfo") == "skip":
        return [""] * len(trace["x"])
    texts = trace.get("hovertext") or trace.get("text")
    pairs = zip(trace["x"], trace["y"], strict=True)
    return [plain(t) for t in texts or (f"{styled(x)}<br>{trace.get('name', '')} {styled(y)}" for x, y in pairs)]


def _marker(marker: Trace, is_hovered: bool = False) -> Path:
    """A hollow one that has nothing to say lets the pointer through."""
    name, colour, edge = marker.get("symbol", "circle"), marker.get("color", MAIN), marker.get("line", {"width": 0})
    is_open = name.endswith("-open")
    paint: Paint = {
        "fill": ("transparent" if is_hovered else "none") if is_open else colour,
        "fill-opacity": marker.get("opacity", 1),
        **_stroke({"width": 1.3} if is_open else edge, colour),
    }
    return Path(symbol(name.removesuffix("-open"), marker.get("size", 6) / 2), paint)


def _error_bars(trace: Trace, x: Scale, y: Scale, colour: str) -> Iterator[Path]:
    for across, errors in ((True, trace.get("error_x")), (False, trace.get("error_y"))):
        if errors:
            ends = (
                (x.place(x.measure(a) + side * size * across), y.place(y.measure(b) + side * size * (not across)))
                if side
                else None
                for a, b, size in zip(trace["x"], trace["y"], errors["array"], strict=True)
                for side in (-1, 1, 0)
                if b is not None
            )
            line = {"color": errors.get("color", colour), "width": errors.get("thickness", 2)}
            yield Path(_through(list(ends)), _stroke(line, colour))


def points_of(trace: Trace, x: Scale, y: Scale) -> list[tuple[float, float] | None]:
    pairs = zip(trace["x"], trace["y"], strict=True)
    return [None if a is None or b is None else (x.at(a), y.at(b)) for a, b in pairs]


def _scatter(trace: Trace, before: Trace | None, x: Scale, y: Scale) -> Layer:
    points, modes, line = points_of(trace, x, y), trace["mode"].split("+"), trace.get("line", {})
    colour, layer = trace.get("marker", {}).get("color") or line.get("color", MAIN), Layer()
    if fill := trace.get("fill"):
        back = points_of(before, x, y)[::-1] if fill == "tonexty" and before else []
        edge = [point for point in points + back if point] if back else points
        layer.paths.append(Path(_through(edge), {"fill": trace["fillcolor"]}))
        layer.key.append(Path(_KEY_BLOCK, {"fill": trace["fillcolor"]}))
    if "lines" in modes and line.get("width") != 0:
        layer.paths.append(Path(_through(points), _stroke(line, colour)))
        layer.key.append(Path(_KEY_LINE, _stroke(line, colour)))
    layer.paths += _error_bars(trace, x, y, colour)
    if "markers" in modes:
        layer.dot = _marker(trace.get("marker", {}), trace.get("hoverinfo") != "skip")
        links = [f"{trace['meta']}{end}" for end in trace["customdata"]] if "meta" in trace else [""] * len(points)
        layer.dots = [
            Dot(*point, title, link)
            for point, title, link in zip(points, _titles(trace), links, strict=True)
            if point and min(point) >= 0 and max(point) <= 100
        ]
        layer.key.append(_marker({**trace.get("marker", {}), "size": 9}))
    return layer


def _bars(traces: Sequence[Trace], layout: Trace, x: Scale, y: Scale) -> Iterator[Layer]:
    mode = layout.get("barmode", "group")
    whole = bar_width((x.measure(value) for trace in traces for value in trace["x"]), layout.get("bargap"))
    width, stacked = whole / (len(traces) if mode == "group" else 1), defaultdict[Any, float](float)
    for n, trace in enumerate(traces):
        marker, layer = trace["marker"], Layer()
        paint: Paint = {"fill": marker["color"], "fill-opacity": marker.get("opacity", 1)}
        paint |= _stroke(marker.get("line", {"width": 0}), MAIN)
        for value, height, title in zip(trace["x"], trace["y"], _titles(trace), strict=True):
            if height is not None:
                left, foot = x.measure(value) - whole / 2 + n * width * (mode == "group"), stacked[value]
                block = _block(x.place(left), x.place(left + width), y.place(foot + height), y.place(foot))
                layer.paths.append(Path(block, paint, title))
                stacked[value] += height * (mode == "stack")
        layer.key.append(Path(_KEY_BLOCK, paint))
        yield layer


def trace_layers(traces: Sequence[Trace], layout: Trace, x: Scale, y: Scale) -> list[Layer]:
    """One for each trace."""
    if unknown := {trace["type"] for trace in traces} - {"bar", "scatter"}:
        raise ValueError(f"Only bars and scatters can be drawn, not: {', '.join(sorted(unknown))}")
    bars = _bars([trace for trace in traces if trace["type"] == "bar"], layout, x, y)
    return [
        next(bars) if trace["type"] == "bar" else _scatter(trace, before, x, y)
        for trace, before in zip(traces, [None, *traces], strict=False)
    ]


def place_of(item: Trace, key: str, scale: Scale) -> float:
    """Of a shape or an annotation, whose `key`, such as "y0", may be a share of the plot."""
    if item.get(f"{key[0]}ref") != "paper":
        return scale.at(item[key])
    return float(100 * (item[key] if key[0] == "x" else 1 - item[key]))


def shape_layer(shapes: Sequence[Trace], x: Scale, y: Scale) -> Layer:
    layer = Layer()
    for shape in shapes:
        x0, x1, y0, y1 = (place_of(shape, key, x if "x" in key else y) for key in ("x0", "x1", "y0", "y1"))
        paint: Paint = {"fill": shape.get("fillcolor", "none"), "opacity": shape.get("opacity", 1)}
        d = {"rect": _block(x0, x1, y0, y1), "line": _through([(x0, y0), (x1, y1)])}[shape["type"]]
        layer.paths.append(Path(d, paint | _stroke(shape.get("line", {}), MAIN)))
    return layer
