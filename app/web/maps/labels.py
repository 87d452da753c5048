"""Names beside their marks, as many as fit without covering anything."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import dropwhile, takewhile

import numpy as np
from numpy.typing import NDArray

from app.planning.units import Floats
from app.web.maps.frame import WIDTH

WIDE, NARROW = 11.5, 23  # the height of a letter in the drawing's units, on a laptop and on a phone; as in 8-maps.css
_LETTER, _BOLD = 0.6, 1.2  # its width as a share of that, and how much larger a bold one is
_LONGEST = 22
# Where a name may stand, best first: the share of its width, and of its height, that lies before the mark.
_SIDES = np.array([(0, 0.5), (1, 0.5), (0.5, 1), (0.5, 0), (0, 1), (0, 0), (1, 1), (1, 0)])
_AWAY = (1 - 2 * _SIDES) / np.hypot(*(1 - 2 * _SIDES).T)[:, None]
_ANCHORS = {0: "start", 0.5: "middle", 1: "end"}


@dataclass(frozen=True)
class Name:
    text: str
    x: float
    y: float
    kind: str = ""  # a class of the stylesheet; "bold" and "date" cover marks if they must
    brief: str = ""  # where the text does not fit. All get this before any gets more


@dataclass(frozen=True)
class Label:
    text: str
    x: int
    y: int
    anchor: str
    kind: str


def short_names(names: Mapping[int, str]) -> dict[int, str]:
    """Without the words that many share, such as “Health Centre II”, but for those that tell two apart."""
    uses = Counter(word for name in names.values() for word in set(name.casefold().split()))
    often = max(3, len(names) / 12)

    def is_common(word: str) -> bool:
        return uses[word.casefold()] >= often

    short = {
        key: " ".join(takewhile(lambda word: not is_common(word), dropwhile(is_common, name.split()))) or name
        for key, name in names.items()
    }
    alike = defaultdict(list)
    for key, text in short.items():
        alike[text].append(key)
    for text, keys in (group for group in alike.items() if len(group[1]) > 1):
        shared = set.intersection(*(set(names[key].split()) for key in keys)) | set(text.split())
        short |= {key: " ".join([text, *(word for word in names[key].split() if word not in shared)]) for key in keys}
    return {key: text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…" for key, text in short.items()}


def _boxes(name: Name, text: str, size: float) -> Floats:
    """Left, top, right and bottom, for each side."""
    size *= _BOLD if name.kind == "bold" else 1
    extent = np.array([_LETTER * size * len(text), size])
    corner = (name.x, name.y) - _SIDES * extent + _AWAY * (4 + 0.35 * size)
    return np.hstack([corner, corner + extent])


def _best_side(boxes: Floats, obstacles: Floats, spared: Floats, width: int, height: int) -> int | None:
    """Of those within the drawing and clear of the obstacles, the first that covers the fewest of `spared`."""
    left, top, right, bottom = boxes.T[:, :, None]

    def covers(taken: Floats) -> NDArray[np.bool_]:
        return np.asarray((taken[:, 0] < right) & (taken[:, 2] > left) & (taken[:, 1] < bottom) & (taken[:, 3] > top))

    sides = zip(boxes.tolist(), covers(obstacles).any(axis=1).ravel().tolist(), strict=True)
    free = [
        side
        for side, ((x0, y0, x1, y1), is_taken) in enumerate(sides)
        if not is_taken and x0 >= 2 and y0 >= 2 and x1 <= width - 2 and y1 <= height - 2
    ]
    if len(free) > 1 and len(spared):
        return min(free, key=covers(spared).sum(axis=1).tolist().__getitem__)
    return free[0] if free else None


def place_names(names: Sequence[Name], marks: Floats, lines: Floats, size: float, height: int) -> list[Label]:
    """On a map, whose scale bar and north arrow stay free."""
    corners = [0, height - 14 - 1.6 * size, WIDTH / 4 + 20, height], [WIDTH - 3 * size, 0, WIDTH, 34]
    return list(place_within((WIDTH, height), names, marks, lines, size, corners).values())


def place_within(
    extent: tuple[int, int],
    names: Sequence[Name],
    marks: Floats,
    lines: Floats,
    size: float,
    reserved: Sequence[Sequence[float]],
) -> dict[int, Label]:
    """By the name's index. They keep clear of the points in `marks`, and where they can of those in `lines`."""
    on_marks, on_lines = np.hstack([marks - 0.3 * size, marks + 0.3 * size]), np.hstack([lines, lines])
    labels: dict[int, Label] = {}
    boxes = np.vstack([np.zeros((len(names), 4)), *reserved])

    def write(at: int, text: str, must: bool) -> None:
        sides, own, boxes[at] = _boxes(names[at], text, size), boxes[at].copy(), 0
        side = _best_side(sides, np.vstack([boxes, on_marks]), on_lines, *extent)
        if side is None and must:
            side = _best_side(sides, boxes, on_lines, *extent)
        boxes[at] = own if side is None else sides[side]
        if side is not None:
            (left, top, right, bottom), before = sides[side].tolist(), float(_SIDES[side, 0])
            x, y = round(left + before * (right - left)), round(top + 0.82 * (bottom - top))
            labels[at] = Label(text, x, y, _ANCHORS[before], names[at].kind)

    for at, name in enumerate(names):
        write(at, name.brief or name.text, name.kind in ("bold", "date"))
    for at, name in enumerate(names):
        if name.brief:
            write(at, name.text, False)
    return labels
