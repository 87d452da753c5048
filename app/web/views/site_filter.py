"""The site table's filter and ticks, as they travel in addresses and forms."""

from typing import get_args

from app.language import _
from app.services.registry.sites import Order, SiteFilter
from app.services.rules.bulk_edits import FOR_MANAGERS, Edit, Matter, Ticked
from app.web.forms import Fields

_FILTER = ("q", "team", "district", "category", "retired", "sort")


def site_filter(fields: Fields) -> SiteFilter:
    category = fields.text("category")
    return SiteFilter(
        text=fields.text("q")[:200],
        retired_only="retired" in fields or category == "retired",
        team_id=fields.whole("team"),
        district=fields.text("district"),
        category=None if category == "retired" else fields.number("category"),
        order=fields.choice("sort", get_args(Order)) or "name",
    )


def filter_query(fields: Fields) -> dict[str, str]:
    """For links and forms that lead back to the same list."""
    return {name: text for name in _FILTER if (text := fields.text(name)[:200])}


def ticked(fields: Fields) -> Ticked:
    return site_filter(fields) if "all" in fields else fields.wholes("site")


def back_to_table(fields: Fields, edit: Edit | None) -> dict[str, object]:
    """With an order, so that a search with one result stays a table."""
    return {"sort": "name", **filter_query(fields), **(edit._asdict() if edit else {})}


def edit_in(fields: Fields) -> Edit:
    return Edit(fields.needed_whole("first"), fields.needed_whole("last"))


def matters(manages: bool) -> dict[Matter, str]:
    names: dict[Matter, str] = {
        "preferred_weekdays": _("Market day"),
        "weekdays": _("Possible weekdays"),
        "closed": _("Closure: we cannot go there"),
        "reopen": _("Remove a closure"),
        "min_months": _("Shortest interval (months)"),
        "max_months": _("Longest interval (months)"),
        "fixed_months": _("Fixed interval (months)"),
        "days_per_visit": _("Days per visit"),
        "served_with": _("Served with"),
        "priority": _("Priority"),
        "locked": _("Lock to the team"),
        "team": _("Move to a team"),
        "retire": _("Retire the sites"),
        "restore": _("Restore the sites"),
    }
    return {matter: name for matter, name in names.items() if manages or matter not in FOR_MANAGERS}
