"""Text in the reader's language: messages, numbers and dates.

Messages are plain text with `{name}` fields, never markup. A field may name a style: `{x:0}` to `{x:4}`
(decimals), `{x:+}` (signed), `{x:%}`, `{x:+%}`, `{x:date}`, `{x:day}` (with weekday) or `{x:month}`.
A count takes its noun along, as in `{x: day|days}` or `{x:0 client|clients}`; where more of the sentence has to
agree, use `ngettext`. `{x:rows}` is a list of row numbers, named so that it is not read as a count.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from datetime import date
from functools import cache, lru_cache
from string import Formatter
from typing import Any

from app.resources import resource

LANGUAGES = {"en": "English", "fr": "Français"}
_DATE_PATTERNS = {"date": "d MMM y", "day": "EEE d MMM y", "month": "LLLL y"}
_current = ContextVar("language", default="en")


def language() -> str:
    return _current.get()


@contextmanager
def speaking(code: str) -> Iterator[None]:
    token = _current.set(code)
    try:
        yield
    finally:
        _current.reset(token)


@cache
def _catalogue(code: str) -> Mapping[str, Any]:
    if code == "en":
        return {}
    from babel.messages.pofile import read_po

    with (resource("locales") / f"{code}.po").open("rb") as file:
        return {m.id if isinstance(m.id, str) else m.id[0]: m.string for m in read_po(file)}


@cache
def _separators(code: str) -> Mapping[int, str]:
    if code == "en":  # spares the command line the loading of Babel's locale data
        return {}
    from babel.numbers import get_decimal_symbol, get_group_symbol

    return {ord(","): get_group_symbol(code), ord("."): get_decimal_symbol(code)}


def number(value: float, decimals: int | None = None, signed: bool = False) -> str:
    """With no `decimals`, one is shown unless it is zero."""
    rounded = round(value, 1 if decimals is None else decimals) + 0
    places = int(rounded != int(rounded)) if decimals is None else decimals
    sign = "−" if rounded < 0 else "+" if signed and rounded else ""
    return sign + f"{abs(rounded):,.{places}f}".translate(_separators(language()))


def percent(share: float, decimals: int = 0, signed: bool = False) -> str:
    return number(100 * share, decimals, signed) + ("\u202f%" if language() == "fr" else "%")


@lru_cache(maxsize=10_000)
def _date_text(day: date, pattern: str, code: str) -> str:
    from babel.dates import format_date

    return format_date(day, pattern, locale=code)


def date_text(day: date, style: str = "date") -> str:
    """`style` is one of the named styles, or a Unicode date pattern."""
    return _date_text(day, _DATE_PATTERNS.get(style, style), language())


def weekday_name(weekday: int, short: bool = False) -> str:
    a_monday = date(2024, 1, 1).toordinal()
    return date_text(date.fromordinal(a_monday + weekday), "EEE" if short else "EEEE")


def some(items: Sequence[object], most: int = 5) -> str:
    """The first few of a list that may be long."""
    return ", ".join(map(str, items[:most])) + (", …" if len(items) > most else "")


def _with_noun(value: Any, style: str) -> str:
    """It agrees with the number as shown, which may be rounded. French keeps the singular below two."""
    digits, _space, nouns = style.partition(" ")
    shown, (singular, plural) = styled(value, digits), nouns.split("|")
    is_singular = re.fullmatch(r"[+−]?[01](,\d+)?" if language() == "fr" else "[+−]?1", shown)
    return f"{shown} {singular if is_singular else plural}"


def styled(value: Any, style: str = "") -> str:
    if "|" in style:
        return _with_noun(value, style)
    if style == "rows":
        return _("rows {numbers}", numbers=value) if "," in value else _("row {numbers}", numbers=value)
    if style in _DATE_PATTERNS or isinstance(value, date):
        return date_text(date.fromisoformat(value) if isinstance(value, str) else value, style or "date")
    if isinstance(value, tuple) and all(isinstance(part, Note) for part in value):
        return ("\u202f; " if language() == "fr" else "; ").join(map(str, value))
    if not isinstance(value, int | float):
        return str(value)
    signed, style = style.startswith("+"), style.lstrip("+")
    if style.endswith("%"):
        return percent(value, int(style[:-1] or signed), signed)
    return number(value, int(style) if style else None, signed)


@cache
def _parts(text: str) -> list[tuple[str, str | None, str | None, str | None]]:
    return list(Formatter().parse(text))


def _fill(text: str, /, **values: object) -> str:
    return "".join(
        plain + (styled(values[name], style or "") if name else "") for plain, name, style, _how in _parts(text)
    )


def _(text: str, /, **values: object) -> str:
    translated = _catalogue(language()).get(text) or text
    return _fill(translated, **values) if values else translated


def ngettext(singular: str, plural: str, n: float, /, **values: object) -> str:
    forms = _catalogue(language()).get(singular) or (singular, plural)
    shown = round(n, 1)
    many = shown >= 2 if language() == "fr" else shown != 1
    return _fill(forms[many] or (singular, plural)[many], n=n, **values)


@dataclass(frozen=True)
class Note:
    """A message that is stored, and put into a language only when it is read, as are any among its values."""

    text: str
    plural: str = ""
    n: float = 0
    values: Mapping[str, "int | float | str | Note | tuple[Note, ...]"] = field(default_factory=dict)

    def __str__(self) -> str:
        if self.plural:
            return ngettext(self.text, self.plural, self.n, **self.values)
        return _(self.text, **self.values)


def note(text: str, /, **values: float | str | date | Note | tuple[Note, ...]) -> Note:
    return counted(text, "", 0, **values)


def counted(singular: str, plural: str, n: float, /, **values: float | str | date | Note | tuple[Note, ...]) -> Note:
    return Note(singular, plural, n, {k: v.isoformat() if isinstance(v, date) else v for k, v in values.items()})
