"""Names that may be misspellings of each other. They are offered for merging, never merged unasked."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from itertools import combinations
from typing import NamedTuple

import numpy as np

from app.names import fold, unmarked, words
from app.records.spelling import likeness
from app.records.spelling.place_names import PlaceName, take_apart

_ENOUGH = 3  # points
_FEW = 12  # among so few names, two are seldom alike by chance
_BATCH = 500


class Named(NamedTuple):
    name: str
    group: object  # only names of one group are compared
    code: str = ""
    district: str = ""
    days: tuple[date, ...] = ()  # of its visits, sorted
    position: tuple[float, float] | None = None  # latitude and longitude


def _close(texts: Sequence[str], slips: int, markers: np.ndarray) -> Iterator[tuple[int, int]]:
    """`markers` number the names' own numerals, 0 for none, which spares comparing "Site 1" with every "Site n"."""
    from rapidfuzz.distance import OSA
    from rapidfuzz.process import cdist

    for start in range(0, len(texts), _BATCH):
        distance = cdist(texts[start : start + _BATCH], texts, scorer=OSA.distance, score_cutoff=slips, dtype=np.int8)
        own = markers[start : start + _BATCH, None]
        found = np.argwhere((distance <= slips) & ((own == markers) | (own == 0) | (markers == 0)))
        yield from ((start + a, b) for a, b in found.tolist() if start + a < b)


def _with_the_same_words(places: Sequence[PlaceName]) -> Iterator[tuple[int, int]]:
    """In another order, or with one left out."""
    by_words = defaultdict(list)
    for at, place in enumerate(places):
        by_words[frozenset(place.words), place.markers].append(at)
    for (own, markers), positions in by_words.items():
        for kept in (own, *(own - {word} for word in own if len(own) > 1)):
            others = by_words.get((kept, markers), ())
            yield from ((min(a, b), max(a, b)) for a in positions for b in others if a != b)


def _by_name(names: Sequence[str]) -> dict[tuple[int, int], float]:
    places, numbers = [take_apart(name) for name in names], {"": 0}
    markers = np.array([numbers.setdefault("".join(place.markers), len(numbers)) for place in places])
    pairs = {*_close([place.letters for place in places], 2, markers), *_with_the_same_words(places)}
    points = {(a, b): likeness.of_names(places[a], places[b]) for a, b in pairs}
    # A slip such as "HX III" hides the facility, so whole names are compared as well.
    whole = [words(name).replace(" ", "") for name in names]
    for a, b in _close(whole, 1, markers):
        one, other = places[a], places[b]
        if whole[a] == whole[b] or bool(one.kind) != bool(other.kind):
            points[a, b] = max(points.get((a, b), likeness.NEVER), _ENOUGH)
    return points


def _by_evidence(one: Named, other: Named) -> float:
    for ours, theirs in ((one.code, other.code), (one.district, other.district)):
        if ours and theirs and fold(unmarked(ours)) != fold(unmarked(theirs)):
            return likeness.NEVER
    same_code = 4 if one.code and other.code else 0
    return same_code + likeness.of_visits(one.days, other.days) + likeness.of_positions(one.position, other.position)


def same_but_for_markup(names: Sequence[Named]) -> list[tuple[int, int]]:
    """Pairs of positions in `names` that a reader would take for one, whatever their visits say."""
    written = [(one.name, one.code, one.district) for one in names]
    alike = defaultdict(list)
    for position, one in enumerate(names):
        alike[one.group, fold(unmarked(one.name))].append(position)
    return [
        (a, b)
        for positions in alike.values()
        if len(positions) > 1 and any(unmarked(text) != text for at in positions for text in written[at])
        for a, b in combinations(positions, 2)
        if _by_evidence(names[a], names[b]) > likeness.NEVER
    ]


def lookalikes(names: Sequence[Named]) -> list[tuple[int, int]]:
    """Pairs of positions in `names`, the likeliest first. The less alike two names are, the more evidence it takes."""
    groups = defaultdict(list)
    for position, named in enumerate(names):
        groups[named.group].append(position)
    found = []
    for group, positions in groups.items():
        allowance = 1 if group is None or len(positions) <= _FEW else 0
        for (a, b), points in _by_name([unmarked(names[position].name) for position in positions]).items():
            if points > likeness.NEVER:
                evidence = _by_evidence(names[positions[a]], names[positions[b]])
                if points + (evidence or allowance) >= _ENOUGH:
                    found.append((-points - evidence, positions[a], positions[b]))
    return list(dict.fromkeys([*same_but_for_markup(names), *((one, other) for _points, one, other in sorted(found))]))
