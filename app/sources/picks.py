"""Which of a form's fields are read, and as what."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from app.errors import Refusal
from app.intake.areas.naming import is_within_a_district
from app.intake.columns import hints as hint
from app.intake.columns.hints import hints
from app.intake.columns.synonyms import role_of
from app.language import _
from app.methods import storable_name
from app.sources.forms import ROOT, Field, Form, Kind

_NAMES: tuple[Kind, ...] = ("choice", "text", "computed")
_NUMBERS: tuple[Kind, ...] = ("whole", "computed")
# The kinds of field that can fill each role.
ROLES: Mapping[str, tuple[Kind, ...]] = {
    "date": ("date", "computed", "text"),
    "site": _NAMES,
    "team": (*_NAMES, "whole"),
    "district": _NAMES,
    "other_site": ("text",),  # the name, where the site is “Other”
    "code": (*_NAMES, "whole"),
    "position": ("geopoint", "place"),
    "held": ("choice",),  # whether the visit took place
    "young": _NUMBERS,
    "age": (*_NUMBERS, "choice"),
    "adopter": (*_NUMBERS, "choice"),
    "method": (*_NAMES, "choices"),
    "quantity": _NUMBERS,
}
NAME_ROLES = ("team", "district", "site", "code")
_CONTACT = re.compile(r"\b(phone|tel|telephone|telefone|telefono|email|address|adresse|birth\w*|dob|naissance)\b")
_HOME = r"(village|parish|ward|district|quartier|localite|commune|aldeia|bairro|barrio|location|gps)"
_WHERE_SHE_LIVES = re.compile(
    rf"\b((client|patient|woman)( ?s)? (home )?{_HOME}|home (village|parish|ward)|residence|residencia|domicile"
    rf"|{_HOME} (of( the)?|de la|du|d[aeo]) (cliente?|patiente?|woman|femme|utente|origine?|provenance))\b"
)
_HOW_MANY = re.compile(r"\bnombre (total )?d(e|es)?\b(?! la\b)")  # French; in Spanish it is a name
_OF_A_PLACE = (hint.SITE, hint.AREA, hint.TEAM, re.compile(r"\b(method|methode|metodo|clinic|centre|center)s?\b"))
_OF_A_CLIENT = re.compile(r"\b(client|cliente|patient|patiente|woman|femme|utente|first|last|full|given|sur)\b")


@dataclass(frozen=True)
class Picks:
    fields: Mapping[str, str] = field(default_factory=dict)  # path by role
    counts: tuple[str, ...] = ()  # the fields that add up to the clients
    client_rows: str | None = None  # or else the table in which each row is one client
    units: tuple[str, ...] = ()  # fields that each count one method
    language: str = ""  # of the labels
    details: bool = False  # the manager accepts that answers which are not needed come along

    @property
    def is_complete(self) -> bool:
        return {"date", "site"} <= self.fields.keys() and (bool(self.counts) or self.client_rows is not None)

    @property
    def paths(self) -> list[str]:
        return list(dict.fromkeys((*self.fields.values(), *self.counts, *self.units)))


def headers(one: Field) -> list[str]:
    """What an export would call it."""
    return [text for text in (one.name, one.label) if text]


def _names_no_person(header: str) -> bool:
    return hints(header, *_OF_A_PLACE) or (role_of(header) or ("",))[0] in NAME_ROLES


def tells_of_a_client(one: Field) -> bool:
    """A name, a number or a way to reach someone. Such a field is never offered, and so never asked for."""
    for header in headers(one):
        is_a_name = hints(header, hint.NAME) and one.kind != "whole" and not hints(header, _HOW_MANY)
        if (role_of(header) or ("",))[0] == "client" or hints(header, _CONTACT, _WHERE_SHE_LIVES):
            return True
        if is_a_name and (hints(header, _OF_A_CLIENT) or not any(map(_names_no_person, headers(one)))):
            return True
    return False


def method_of(one: Field) -> str | None:
    """The method that a field of numbers counts."""
    texts = (re.sub(r"(?i)^unit[eé]?s[\s_:]+", "", header).replace("_", " ") for header in headers(one)[::-1])
    return next(filter(None, map(storable_name, texts)), None) if one.kind == "whole" else None


def candidates(form: Form, role: str) -> list[Field]:
    """`role` may also be "clients" or "units"."""
    fitting = (one for one in form.fields if one.kind in ROLES.get(role, _NUMBERS) and not tells_of_a_client(one))
    return [one for one in fitting if role != "units" or method_of(one)]


def unread_areas(form: Form, picks: Picks) -> list[Field]:
    """Those that could tell sites of one name apart, where neither a code nor a list of choices does."""
    site = form.field(picks.fields.get("site", ""))
    if not site or site.kind == "choice" or "code" in picks.fields:
        return []
    areas = [one for one in candidates(form, "district") if any(map(is_within_a_district, headers(one)))]
    areas = [one for one in areas if one != site and one.table in form.lineage(site.table)]
    return [] if any(one.path in picks.paths for one in areas) else areas


def lacking(form: Form, picks: Picks) -> list[str]:
    """What was picked, and is no longer in the form."""
    gone = [picks.client_rows] if picks.client_rows and not form.repeat(picks.client_rows) else []
    return gone + [path for path in picks.paths if not form.field(path)]


@dataclass(frozen=True)
class Levels:
    """The table whose rows each give a visit, its clients and its methods."""

    visits: str
    clients: str
    methods: str
    tables: tuple[str, ...]  # all that are read, each after its parent


def levels_of(form: Form, picks: Picks) -> Levels:
    tables = {one.path: one.table for one in form.fields}

    def deepest(*own: str) -> str:
        lineage = max(map(form.lineage, (ROOT, *own)), key=len)
        if not set(own) <= set(lineage):
            raise Refusal(_("These fields lie in repeat groups that do not belong together. Choose others."))
        return lineage[-1]

    def of(*roles: str) -> list[str]:
        return [tables[picks.fields[role]] for role in roles if role in picks.fields]

    visits = deepest(*of("date", *NAME_ROLES, "other_site", "held", "position"))
    clients = deepest(*(tables[path] for path in picks.counts), picks.client_rows or ROOT)
    numbers = [tables[path] for path in (*picks.counts, *picks.units)] + of("young")
    if deepest(visits, clients, *of("age", "adopter")) != clients or set(numbers) - {visits, clients}:
        raise Refusal(
            _("A field lies in a repeat group. Count one client for each entry of that group, or leave the field out.")
        )
    methods = deepest(visits, *of("method", "quantity"))
    methods = clients if methods in form.lineage(clients) and "quantity" not in picks.fields else methods
    return Levels(visits, clients, methods, tuple(dict.fromkeys((*form.lineage(clients), *form.lineage(methods)))))


def require_sound(form: Form, picks: Picks) -> None:
    if not picks.is_complete:
        raise Refusal(_("Choose the date, the site, and how the clients are counted."))
    require_fitting(form, picks)


def require_fitting(form: Form, picks: Picks) -> None:
    if picks.counts and picks.client_rows is not None:
        raise Refusal(_("Further clients can be added only to a field with the number of clients."))
    by_role = [
        *picks.fields.items(),
        *(("clients", path) for path in picks.counts),
        *(("units", path) for path in picks.units),
    ]
    if lacking(form, picks) or any(form.field(path) not in candidates(form, role) for role, path in by_role):
        raise Refusal(_("The form has no such field, or it cannot be used for this. Choose again."))
    if picks.fields.get("site", "") in (picks.fields.get("date"), picks.fields.get("district"), *picks.counts):
        raise Refusal(_("One field was chosen for two things."))
    if "quantity" in picks.fields and "method" not in picks.fields:
        raise Refusal(_("A quantity needs its method."))
    levels, position = levels_of(form, picks), form.field(picks.fields.get("position", ""))
    if position and position.kind == "geopoint" and position.table == picks.client_rows:
        raise Refusal(_("Coordinates on a client's own record could be her home, so they are not read."))
    is_bundled = any(one.bundled for one in form.fields if one.path in picks.paths)
    if (is_bundled or any(one.bundled for one in form.repeats if one.path in levels.tables)) and not picks.details:
        raise Refusal(
            _("A field marked * comes only with other answers. Tick the box to accept that, or leave it out.")
        )
