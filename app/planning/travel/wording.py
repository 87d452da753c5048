"""Trips and moves in words."""

from datetime import date
from typing import TYPE_CHECKING

from app.language import _
from app.planning.travel.coordinates import Doubt
from app.planning.travel.trips import Trip

if TYPE_CHECKING:  # which loads the solver
    from app.planning.travel.moves import Mended, Move, Proposal


def night_name(trip: Trip, day: date) -> str:
    return _("night away") if trip.sleeps_away(day) else _("back to base")


def trip_day_name(trip: Trip, day: date) -> str:
    if not trip.nights:
        return _("Day trip")
    return _(
        "Day {n} of a trip of {days: day|days}, {night}",
        n=trip.day_number(day),
        days=len(trip.days),
        night=night_name(trip, day),
    )


def change_in_words(km: float, share: float, nights: int) -> str:
    """Of a year with other trips, against the present one."""
    amounts = {"km": abs(km), "share": abs(share), "nights": abs(nights), "each": abs(km / (nights or 1))}
    if km < 0 < nights:
        return _(
            "That saves {km:0} km a year ({share:%}) for {nights: more night|more nights} away: {each:0} km a night.",
            **amounts,
        )
    if nights < 0 < km:
        return _(
            "That spares {nights: night|nights} away a year for {km:0} km more ({share:%}): {each:0} km a night.",
            **amounts,
        )
    if not nights and abs(share) < 0.02:
        return _("That makes next to no difference to the distance or the nights away.")
    return _(
        "That changes the distance by {km:+0} km a year, and the nights away by {nights:+0}.", km=km, nights=nights
    )


def intervals_in_words(move: "Move") -> str:
    if round(move.interval_now, 1) == round(move.interval_then, 1):
        return _("Months apart: still {n}", n=move.interval_now)
    return _("Months apart: {now} → {then}", now=move.interval_now, then=move.interval_then)


def doubt_in_words(doubt: Doubt, is_base: bool = False) -> str:
    if doubt.fault == "zero":
        return _("A zero, as from a device that had no fix.")
    if doubt.fault == "swapped" and is_base and not (doubt.is_abroad or doubt.is_apart):
        return _("Latitude and longitude look swapped, here or for all of the team's sites.")
    if doubt.fault == "swapped":
        return _("Latitude and longitude look swapped.")
    if doubt.is_mirrored:
        return _("{km:0} km from most of the team's sites. Is a minus sign missing, or one too many?", km=doubt.km)
    return _("{km:0} km from most of the team's sites.", km=doubt.km)


def mended_in_words(mended: "Mended") -> str:
    waits = {"team": mended.team.name, "n": mended.late_sites, "was": mended.longest_wait}
    if mended.late_sites_then:
        return _(
            "{team} would still have too few days, but its longest wait falls from {was} to {then: day|days}.",
            **waits,
            then=mended.longest_wait_then,
        )
    return _(
        "{team} would reach every site in time. Sites that now wait too long: {n}, up to {was: day|days}.", **waits
    )


def no_moves_in_words(proposal: "Proposal") -> str:
    if len(proposal.bases) < 2:
        return _("Moves need at least two teams whose sites have coordinates.")
    if not proposal.options:
        return _(
            "No site that is free to move has another team's base within {km} km more than its own. Allow more "
            "distance.",
            km=proposal.limits.extra_km,
        )
    return _("No move within these limits gains enough to be worth making.")
