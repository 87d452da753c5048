"""When two spellings are one name."""

import html
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from itertools import accumulate, islice

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\u00ad\u200b\u200e\u200f\u2060\ufeff\ufffe\uffff\ud800-\udfff]")
_ACCENTS = re.compile("[\u0300-\u036f]")
_TYPOGRAPHY = str.maketrans("’‘`´ʼ“”‐‑–—", "'''''\"\"----")
_SPACE_NOT_BETWEEN_DIGITS = re.compile(r"(?<!\d) | (?!\d)")
_TAG = re.compile(
    r"</?(a|b|big|br|div|em|font|h[1-6]|i|li|mark|p|small|span|strong|su[bp]|t[dhr]|u)(\s+[\w-]+\s*=[^<>]*|\s*/?)>",
    re.I,
)
_ENTITY = re.compile(r"&(#\d{1,6}|#x[\da-f]{1,5}|[a-z]+\d*);", re.I)
_WRITTEN_BREAK = re.compile(r"_x000[9ad]_|\\[rnt]", re.I)  # as Excel's files and database dumps spell one
_BLANK = re.compile("[\u034f\u115f\u1160\u2800\u3164\ufe00-\ufe0f\uffa0]")
LONGEST_NAME = 200


def tidy(text: str) -> str:
    """The text as it is shown: single spaces, nothing invisible."""
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())


def shortened(name: str, most: int = 28) -> str:
    """Cut in the middle, since long names often differ only at the end."""
    end = most // 3
    return name if len(name) <= most else f"{name[: most - end - 1].rstrip()}…{name[-end:].lstrip()}"


def as_many_as_fit(names: Iterable[str], room: int) -> list[str]:
    """The first ones, shortened, that take at most this many characters with a comma after each."""
    short = list(map(shortened, islice(names, room)))
    return [name for name, used in zip(short, accumulate(len(name) + 2 for name in short), strict=True) if used <= room]


def plain(text: str) -> str:
    """Lower case, without accents or typographic punctuation."""
    if text.isascii() and text.isprintable() and "`" not in text:
        return " ".join(text.lower().split())
    decomposed = unicodedata.normalize("NFKD", tidy(text).translate(_TYPOGRAPHY))
    return _ACCENTS.sub("", decomposed).casefold()


@lru_cache(maxsize=100_000)
def fold(name: str) -> str:
    """The key under which case, accents and spacing make no difference. "1 1" and "11" stay apart."""
    return _SPACE_NOT_BETWEEN_DIGITS.sub("", plain(name))


@lru_cache(maxsize=100_000)
def unmarked(name: str) -> str:
    """Without the markup and unseen characters that `fold` keeps, as it must for stored sites to stay as they are."""
    for _escaped_twice in range(2):
        name = _ENTITY.sub(lambda entity: html.unescape(entity[0]), name)
    name = _BLANK.sub("", _WRITTEN_BREAK.sub(" ", _TAG.sub(" ", name)))
    return tidy("".join(letter for letter in name if unicodedata.category(letter) != "Cf"))


def words(text: str) -> str:
    """Only the letters and digits, as lower-case words: how headers and methods are looked up."""
    return " ".join(re.findall(r"[^\W_]+", plain(text)))


def commonest(spellings: Iterable[str] | Counter[str]) -> str:
    """The most used spelling. A tie goes to the most carefully typed, whatever the order of rows."""
    counts = Counter(spellings)
    del counts[""]
    if len(counts) < 2:
        return next(iter(counts), "")
    return min(counts, key=lambda s: (-counts[s], s.islower(), s.isupper(), s.isascii(), s))


@lru_cache(maxsize=100_000)
def natural(name: str) -> tuple[str, str]:
    """A key for sorting as people do: "Team 2" before "Team 10"."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), plain(name)), name
