"""Names that may be misspellings of each other. They are offered for merging, never merged unasked."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from app.names import words

# Words that people add on purpose to tell neighbours apart.
_MARKER = re.compile(r"\d+|\b(?:[a-h]|[ivx]{1,4})\b")
_DIRECTION = re.compile(r"\b(?:north|south|east|west|nord|sud|est|ouest)\b")


class Named(NamedTuple):
    name: str
    group: object  # only names of one group are compared
    code: str = ""
    district: str = ""


def _surely_different(one: Named, other: Named) -> bool:
    if any(a and b and words(a) != words(b) for a, b in ((one.code, other.code), (one.district, other.district))):
        return True
    directions = [_DIRECTION.findall(words(named.name)) for named in (one, other)]
    if all(directions) and directions[0] != directions[1]:
        return True
    markers = [[marker.lstrip("0") for marker in _MARKER.findall(words(named.name))] for named in (one, other)]
    return markers[0] != markers[1] and words(one.name).replace(" ", "") != words(other.name).replace(" ", "")


def lookalikes(names: Sequence[Named]) -> list[tuple[int, int]]:
    """Pairs of positions: one slip of the keys apart, or two in a long name, punctuation aside."""
    from rapidfuzz.distance import OSA
    from rapidfuzz.process import cdist

    groups = defaultdict(list)
    for position, named in enumerate(names):
        groups[named.group].append(position)
    pairs = []
    for positions in groups.values():
        texts = [words(names[position].name).replace(" ", "") for position in positions]
        lengths = np.array([len(text) for text in texts])
        for start in range(0, len(texts), 500):
            distance = cdist(texts[start : start + 500], texts, scorer=OSA.distance, score_cutoff=2, dtype=np.int8)
            shorter = np.minimum(lengths[start : start + 500, None], lengths)
            for a, b in np.argwhere(distance <= (shorter >= 4).astype(int) + (shorter >= 11)).tolist():
                one, other = positions[start + a], positions[b]
                if one < other and not _surely_different(names[one], names[other]):
                    pairs.append((one, other))
    return pairs
