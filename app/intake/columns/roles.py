"""Which column is which, by its header."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from app.intake.columns.synonyms import role_of
from app.methods import method_name, storable_name
from app.names import tidy, words

ASKED_ROLES = ("date", "site", "team", "clients")
OPTIONAL_ROLES = (
    "code",
    "district",
    "latitude",
    "longitude",
    "method",
    "quantity",
    "age",
    "young",
    "adopter",
    "client",
)
RULE_ROLES = (
    "preferred_weekdays",
    "weekdays",
    "closed_from",
    "closed_to",
    "fixed_months",
    "days_per_visit",
    "served_with",
    "priority",
    "locked",
)
TEAM_ROLES = ("base_latitude", "base_longitude", "trip_days")
SITE_LIST_ROLES = (
    "site", "team", "code", "district", "latitude", "longitude", "min_months", "max_months", *RULE_ROLES, *TEAM_ROLES,
)  # fmt: skip
CLIENT_EVIDENCE = ("method", "age", "client", "person", "adopter", "data_element")
SHEET_NAME = "[sheet]"  # stands for the team column of a workbook with a sheet per team
HEADING = "[heading]"  # stands for the rows that head each block of a sheet, as if they were a column
UNITS_PREFIX = "units: "  # how our own export heads a method's column
AREA_PREFIX = "area:"  # and its level, such as "subcounty"


def header_score(cells: Sequence[str], named: Sequence[str] = ()) -> int:
    """How many roles the row would fill as a header. Columns that the user named count most."""
    roles = {found[0] for cell in cells if (found := role_of(tidy(cell)))}
    return len(roles) + (3 * len({words(cell) for cell in cells} & {words(name) for name in named}) if named else 0)


def signature(headers: Sequence[str]) -> str:
    return hashlib.sha256("\n".join(sorted(filter(None, map(words, headers)))).encode()).hexdigest()[:16]


@dataclass(frozen=True)
class Columns:
    position: Mapping[str, int]  # by role
    rivals: Mapping[str, tuple[str, ...]]  # headers with an equal claim to a role
    absent: Mapping[str, str]  # headers that the user named and the table lacks, by role


def find_header(headers: Sequence[str], name: str) -> int | None:
    matches = [i for i, h in enumerate(headers) if h == tidy(name)] or [
        i for i, h in enumerate(headers) if words(h) == words(name)
    ]
    return matches[0] if matches else None


def counted_method(header: str) -> str | None:
    """From a header as our export writes it, or as our XLSForm names or labels a field."""
    if found := re.fullmatch(r"(?:units|unités ?): (.+)", header, re.I):
        return found[1]
    name = header.removeprefix("units_").replace("_", " ")
    return method_name(name) if header.startswith("units_") and storable_name(name) == name else None


def recognise(headers: Sequence[str], chosen: Mapping[str, str], meanings: Sequence[str] = ()) -> Columns:
    """`meanings` are headers to go by in place of the real ones."""
    found = {role: find_header(headers, name) for role, name in chosen.items() if name}
    position = {role: index for role, index in found.items() if index is not None}
    absent = {role: chosen[role] for role in found if role not in position}
    claims: dict[str, list[tuple[int, int]]] = {}
    for index, header in enumerate(headers):
        # A district that stands in for the team still tells sites of one name apart.
        if (claim := role_of(meanings[index] if meanings else header)) and (
            index not in position.values() or (claim[0], index) == ("district", position.get("team"))
        ):
            claims.setdefault(claim[0], []).append((claim[1], index))
        if method := counted_method(header):
            position[UNITS_PREFIX + method] = index
    rivals = {}
    for role, claimants in claims.items():
        if role in position or chosen.get(role) == "":
            continue
        best = [index for rank, index in claimants if rank // 10 == min(claimants)[0] // 10]
        if len(best) > 1 and role in ASKED_ROLES:
            rivals[role] = tuple(headers[index] for index in best)
        else:
            position[role] = min(claimants)[1]
    return Columns(position, rivals, absent)
