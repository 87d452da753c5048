"""Whether a site can have the rules that are wanted for it, beyond what the rules check themselves."""

from collections.abc import Mapping
from dataclasses import replace

from app.errors import Refusal
from app.language import Note, _, note
from app.planning.programme import SiteRules
from app.services.plans.planner_input import with_listed_bounds


def as_decided(wanted: SiteRules, decided: SiteRules, shortest: float | None, longest: float | None) -> SiteRules:
    """What must be decided for the plan to have the wanted rules, given the bounds of a site list."""
    now = with_listed_bounds(decided, shortest, longest)
    if (wanted.min_months, wanted.max_months) == (now.min_months, now.max_months):
        return replace(wanted, min_months=decided.min_months, max_months=decided.max_months)
    if with_listed_bounds(wanted, shortest, longest) != wanted:
        raise Refusal(_("An earlier site list gives it an interval. Enter another number, or undo that upload."))
    return wanted


def sharing_problem(site: int, lead: int, is_a_fellow: bool, served_with: Mapping[int, int | None]) -> Note | None:
    """`served_with` is as it would be afterwards. A fellow is active, and of the same team."""
    if site == lead or not is_a_fellow:
        return note("A site can share a stop only with another active site of its team.")
    if served_with.get(lead) or site in served_with.values():
        return note("One of the two already shares a stop. Choose the site that the others are served with.")
    return None
