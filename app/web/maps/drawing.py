"""A map as shapes and labels, which templates/parts/map.html writes out."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from app.language import _
from app.planning.programme import Position
from app.planning.travel.borders import outlined_countries
from app.planning.units import Floats
from app.web.maps.frame import WIDTH, Frame
from app.web.maps.labels import NARROW, WIDE, Label, Name, place_names
from app.web.symbols import CORNERS, SYMBOLS, outline, symbol

HUES = 8  # the stylesheet's .hue-N, for teams and trips
_BORDERS_FROM_KM = 300  # across; nearer in, such rough outlines would put sites on the wrong side
_HOUSE = ((0, -1.2), (1.1, -0.15), (0.8, -0.15), (0.8, 0.9), (-0.8, 0.9), (-0.8, -0.15), (-1.1, -0.15))


def _line(points: Floats) -> str:
    return "M" + " ".join(f"{x:.0f} {y:.0f}" for x, y in points.tolist())


@dataclass(frozen=True)
class Shape:
    path: str
    kind: str  # classes of the stylesheet
    title: str = ""
    link: str = ""


@dataclass(frozen=True)
class Key:
    text: str
    shape: Shape  # within 10 units of 0, 0


@dataclass(frozen=True)
class Map:
    height: int
    shapes: list[Shape]
    wide: list[Label]
    narrow: list[Label]
    legend: list[Key]
    scale_km: float
    scale_length: int
    has_borders: bool
    width: int = WIDTH


@dataclass
class Canvas:
    """What is drawn later lies on top, and what is named earlier is named first."""

    frame: Frame
    shapes: list[Shape] = field(default_factory=list)
    names: list[Name] = field(default_factory=list)
    legend: dict[str, Shape] = field(default_factory=dict)
    in_the_way: list[Floats] = field(default_factory=list)
    on_lines: list[Floats] = field(default_factory=list)

    def marks(
        self, at: Sequence[Position], kind: str, size: float, tone: int = 1, title: str = "", link: str = ""
    ) -> None:
        """Those of the kind "faint" may be written over."""
        points, shape = self.frame.points(at), symbol(SYMBOLS[tone - 1], size)
        path = "".join(f"M{x:.0f} {y:.0f}{shape}" for x, y in points.tolist())
        self.shapes.append(Shape(path, f"mark {kind}", title, link))
        self.in_the_way += [] if "faint" in kind else [points]

    def base(self, at: Position, title: str, kind: str = "", link: str = "") -> None:
        point, house = self.frame.points([at]), outline(8 * np.array(_HOUSE))
        self.shapes.append(Shape(_line(point) + house, f"base {kind}", title, link))
        self.legend[_("Base")] = Shape("M0 0" + house, "base")
        self.in_the_way += [point + corner for corner in 5 * CORNERS["square"]]

    def line(self, through: Sequence[Position], kind: str, arrows: bool = False, title: str = "") -> None:
        points = self.frame.points(through)
        self.shapes.append(Shape(_line(points), f"way {kind}", title))
        for start, end in pairwise(points):
            length = float(np.hypot(*(end - start)))
            self.on_lines.append(np.linspace(start, end, int(length / 8) + 2))
            if arrows and length > 24:
                x, y = (end - start) / length
                head = np.array([(4.5, 0), (-4.5, 3.5), (-4.5, -3.5)]) @ np.array([(x, y), (-y, x)])
                self.shapes.append(Shape(_line((start + end)[None] / 2) + outline(head), f"mark arrow {kind}"))

    def territory(self, sites: Sequence[Position], kind: str, title: str, link: str) -> None:
        """The smallest convex shape around some sites, by Andrew's monotone chain."""
        points, hull = sorted(map(tuple, self.frame.points(sites).tolist())), []
        for side in (points, points[::-1]):
            chain: list[complex] = []
            for point in (complex(*xy) for xy in side):
                while len(chain) > 1 and ((chain[-1] - chain[-2]).conjugate() * (point - chain[-2])).imag <= 0:
                    chain.pop()
                chain.append(point)
            hull += [(point.real, point.imag) for point in chain]
        self.shapes.append(Shape(_line(np.array(hull)) + "z", f"territory {kind}", title, link))

    def name(self, at: Position, text: str, kind: str = "", brief: str = "") -> None:
        [(x, y)] = self.frame.points([at]).tolist()
        self.names.append(Name(text, x, y, kind, brief))

    def key(self, text: str, kind: str, tone: int = 1, size: float = 5) -> None:
        is_line, shape = kind.startswith("way"), symbol(SYMBOLS[tone - 1], size)
        self.legend[text] = Shape("M-10 0h20", kind) if is_line else Shape("M0 0" + shape, f"mark {kind}")

    def _borders(self) -> list[Shape]:
        found, frame = [], self.frame
        for country in outlined_countries() if frame.km_across >= _BORDERS_FROM_KM else ():
            rings = [frame.points(ring) for ring in country.rings]
            # On this projection a ring around the far side of the Earth would surround the map.
            if shown := [ring for ring in rings if frame.shows(ring) and np.abs(ring).min() < 9000 * frame.per_km]:
                found.append(Shape("".join(_line(ring) + "z" for ring in shown), "border"))
                if country.capital and frame.holds(country.capital[1]):
                    self.marks([country.capital[1]], "town", 2.5, 2)
                    self.name(country.capital[1], country.capital[0], kind="town")
                    self.key(_("A capital"), "town", 2, 2.5)
        return found

    def finish(self) -> Map:
        frame, borders = self.frame, self._borders()
        marks, lines = (np.vstack([np.zeros((0, 2)), *points]) for points in (self.in_the_way, self.on_lines))
        return Map(
            height=frame.height,
            shapes=borders + self.shapes,
            wide=place_names(self.names, marks, lines, WIDE, frame.height),
            narrow=place_names(self.names, marks, lines, NARROW, frame.height),
            legend=[Key(*entry) for entry in self.legend.items()],
            scale_km=frame.scale_km,
            scale_length=round(frame.scale_km * frame.per_km),
            has_borders=bool(borders),
        )
