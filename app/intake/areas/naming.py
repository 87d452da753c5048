"""When two columns hold the same kind of area, and two texts name the same one."""

import re
from functools import lru_cache

from rapidfuzz.distance import OSA

from app.intake.columns import hints as hint
from app.intake.columns.hints import header_words, hints
from app.intake.rows.cells import read_name
from app.names import words

_KIND = re.compile(rf"({hint.AREA.pattern}|\bs ?c(ty)?\b)( d[aeou]?\b)?")
_ROMAN = {text: str(n) for n, text in enumerate(("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"), 1)}
_NOWHERE = re.compile(r"(n a|na|none|unknown|others?|inconnue?|autres?|outr[oa]|otr[oa]|ditto|idem|do)?")
_ABOVE_A_DISTRICT = re.compile(r"region|regiao|provinc|zon[ae]$|depart|distri|county")
_LONGEST = 40


def level_of(header: str) -> str | None:
    """The same for “Sub-county” and “Subcounty name”. None if it names no area, or that of a person or a base."""
    found = hint.AREA.search(header_words(header))
    return found[0].replace(" ", "") if found and not hints(header, hint.HOME, hint.PERSON) else None


def is_within_a_district(header: str) -> bool:
    return bool((level := level_of(header)) and lies_below_a_district(level))


def lies_below_a_district(level: str) -> bool:
    return not _ABOVE_A_DISTRICT.match(level)


def read_area(text: str) -> str:
    """An empty text where it names none."""
    return "" if _NOWHERE.fullmatch(words(text)) else read_name(text)[:_LONGEST]


@lru_cache(maxsize=20_000)
def area_key(area: str) -> tuple[str, tuple[str, ...]]:
    """Its letters, and the numbers and lone letters that tell it from its neighbours, as in “Ward II” or “Zone B”."""
    text = words(re.sub(r"^(\d+)\.0$", r"\1", area))
    found = re.findall(r"\d+|[^\d ]+", _KIND.sub(" ", text).strip() or text)
    own = [_ROMAN.get(word) or word.lstrip("0") or "0" for word in found]
    markers = tuple(word for word in own if word.isdecimal() or len(word) == 1)
    return re.sub(r"(.)\1", r"\1", "".join(word for word in own if word not in markers)), markers


def slips_between(one: str, other: str) -> int | None:
    """0 or 1 for two ways to write one area. None for two areas, which often differ in just their last letter."""
    (letters, markers), (other_letters, other_markers) = area_key(one), area_key(other)
    if markers != other_markers:
        return None
    if letters == other_letters or "".join(sorted(words(one).split())) == "".join(sorted(words(other).split())):
        return 0
    is_long = min(len(letters), len(other_letters)) >= 4 and max(len(letters), len(other_letters)) > 4
    return 1 if is_long and letters[-1] == other_letters[-1] and OSA.distance(letters, other_letters) == 1 else None
