"""The words on a chart. Each is laid out for three widths, and the stylesheet shows those that fit."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count, pairwise

import numpy as np

from app.web.charts.style import INK
from app.web.charts.svg.layers import Layer, Trace, place_of, plain, points_of
from app.web.charts.svg.scales import Scale
from app.web.maps.labels import Name, place_within

# The least that a plot measures, in pixels, while the stylesheet shows each class. What fits there fits any wider plot.
WIDTHS = {"narrow": 240, "medium": 350, "wide": 600}
_SIZE, _LETTER, _LINE = 12, 7, 14  # pixels: the font, a letter's width, a line's height
_STRIDES = (1, 2, 3, 4, 6)  # and then by twelves, since ticks may be months
_ANCHORS = {"left": "start", "center": "middle", "right": "end"}
_DROPS = {"top": _LINE, "middle": 4, "bottom": -5}


@dataclass(frozen=True)
class Text:
    text: str
    x: float
    y: float
    dx: float = 0
    dy: float = 0
    anchor: str = "middle"
    kind: str = "value"  # classes of the stylesheet
    colour: str = ""


def _for_each_width(layouts: Iterable[Iterable[Text]]) -> list[Text]:
    """What several widths share is written once."""
    shown = defaultdict(list)
    for width, texts in zip(WIDTHS, layouts, strict=True):
        for text in texts:
            shown[text].append(width)
    return [replace(text, kind=" ".join([text.kind, "fitted", *widths])) for text, widths in shown.items()]


def _thinned(ticks: Sequence[tuple[float, str, float]], length: int) -> Sequence[tuple[float, str, float]]:
    """Every so many, counted back from the last. A tick is a place, a label and the pixels that this needs."""
    strides = (_STRIDES[n] if n < len(_STRIDES) else 12 * (n + 1 - len(_STRIDES)) for n in count())
    return next(
        kept
        for kept in (ticks[::-stride][::-1] for stride in strides)
        if all(abs(b[0] - a[0]) * length / 100 >= (a[2] + b[2]) / 2 for a, b in pairwise(kept))
    )


def x_labels(scale: Scale) -> list[Text]:
    """A year stands under its month, once."""
    labels = [(scale.place(at), plain(text)) for at, text in scale.ticks]
    ticks = [(at, text, _LETTER * max(map(len, text.rsplit(" ", 1))) + 6) for at, text in labels]

    def written(width: int) -> Iterator[Text]:
        previous = ""
        for at, text, _room in _thinned(ticks, width):
            first, second, *_none = *text.rsplit(" ", 1), ""
            yield Text(first, at, 100, dy=_LINE + 2)
            if second and not (second.isdigit() and second == previous):
                yield Text(second, at, 100, dy=2 * _LINE + 2)
            previous = second

    return _for_each_width(map(written, WIDTHS.values()))


def y_labels(scale: Scale, height: int) -> list[Text]:
    """A category's name stands above its row, since a phone has no room beside it."""
    if scale.is_category:
        return [
            Text(" ".join(plain(text).split()), 0, scale.place(at - 0.5), 0, _LINE + 2, "start", "note", INK)
            for at, text in scale.ticks
        ]
    ticks = [(scale.place(at), plain(text), _LINE + 4) for at, text in scale.ticks]
    return [Text(text, 0, at, -6, 4, "end") for at, text, _room in _thinned(ticks, height)]


def annotations(notes: Sequence[Trace], x: Scale, y: Scale) -> list[Text]:
    found = []
    for remark in notes:
        anchor = _ANCHORS[remark.get("xanchor", "center")]
        at = place_of(remark, "x", x), place_of(remark, "y", y)
        if anchor == "start" and at[0] > 50:  # it would run off a phone's screen
            anchor = "end"
        shift = {"start": 4, "middle": 0, "end": -4}[anchor], _DROPS[remark.get("yanchor", "middle")]
        found.append(Text(plain(remark["text"]), *at, *shift, anchor, "note", remark.get("font", {}).get("color", INK)))
    return found


def _box(text: Text, width: int, height: int) -> list[float]:
    length, foot = _LETTER * len(text.text), text.y * height / 100 + text.dy
    left = text.x * width / 100 + text.dx - length * {"start": 0, "middle": 0.5, "end": 1}[text.anchor]
    return [left, foot - _SIZE, left + length, foot + 3]


def dot_names(
    traces: Sequence[Trace], x: Scale, y: Scale, height: int, layers: Sequence[Layer], notes: Sequence[Text]
) -> list[Text]:
    """Beside their dots, clear of each other and of the notes, and of other dots where they can be."""
    named = [
        (plain(text), point)
        for trace in traces
        if "text" in trace.get("mode", "")
        for text, point in zip(trace["text"], points_of(trace, x, y), strict=True)
        if point
    ]
    if not named:
        return []
    own, dots = np.array([point for _text, point in named]), np.array([d[:2] for a in layers for d in a.dots])

    def written(width: int) -> Iterator[Text]:
        pixels = np.array([width, height]) / 100
        names = [Name(text, *(pixels * point).tolist()) for text, point in named]
        reserved = [_box(remark, width, height) for remark in notes]
        placed = place_within((width + 8, height), names, own * pixels, dots.reshape(-1, 2) * pixels, _SIZE, reserved)
        for n, label in placed.items():
            shift = round(label.x - names[n].x), round(label.y - names[n].y)
            yield Text(label.text, *named[n][1], *shift, label.anchor, "name")

    return _for_each_width(map(written, WIDTHS.values()))
