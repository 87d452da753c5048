"""What keeps a team's trips from being what it asked for."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from app.language import Note, counted, note, some
from app.planning.results import TeamPlan
from app.planning.travel.area import Area
from app.planning.travel.borders import is_abroad_either_way
from app.planning.travel.coordinates import swapped, swapped_among
from app.planning.travel.distances import middle


def beside_each_other(teams: Sequence[TeamPlan]) -> tuple[TeamPlan, ...]:
    """Marks the teams that only the others show to be swapped. With a country, that shows it."""
    spots = [[site.position for site in team.sites if site.position] for team in teams]
    middles = {n: middle(own) for n, own in enumerate(spots) if own and not teams[n].summary.country}
    near = {n: swapped(middles[n]) for n in swapped_among(middles)}
    return tuple(
        replace(team, summary=replace(team.summary, belongs_near=near[n])) if n in near else team
        for n, team in enumerate(teams)
    )


def swapped_as_a_whole(teams: Sequence[TeamPlan]) -> tuple[str, ...]:
    return tuple(team.summary.name for team in teams if team.summary.belongs_near and Area.of(team).looks_swapped)


def swap_cautions(teams: Sequence[str]) -> list[Note]:
    text = note(
        "These teams lie far from the others, but among them if latitude and longitude are swapped: {teams}. Their "
        "coordinates are not used for trips, kilometres or maps. Mend the site list, or set the programme's country "
        "to have them checked.",
        teams=some(teams),
    )
    return [text] if teams else []


def abroad_cautions(teams: Sequence[TeamPlan]) -> list[Note]:
    """Outlines lack small islands, and a programme may cross a border, so such coordinates are still used."""
    names = [
        team.summary.name
        for team in teams
        if (spots := [site.position for site in team.sites if site.position and any(site.position)])
        and all(is_abroad_either_way(spot, team.summary.country) for spot in spots)
    ]
    text = note(
        "The sites of these teams seem to lie outside the programme's country: {teams}. Their coordinates are used as "
        "given for trips, kilometres and maps. Check them in the site list, and the country in the settings.",
        teams=some(names),
    )
    return [text] if names else []


def _working_days_in_a_row(weekdays: tuple[int, ...]) -> int:
    fortnight = "".join("x" if day % 7 in weekdays else " " for day in range(14))
    return max(map(len, fortnight.split()))


def travel_cautions(team: str, area: Area, names: Mapping[int, str]) -> list[Note]:
    rules = area.rules
    if area.looks_swapped:
        return swap_cautions([team])
    if area.base_doubt and area.base_doubt.is_abroad:
        return [
            note(
                "The base of {team} is in the programme's country only if latitude and longitude are swapped, so every "
                "visit is a day trip and no kilometres are counted.",
                team=team,
            )
        ]
    if area.base_doubt:
        return [
            note(
                "The base of {team} does not fit its sites' coordinates, so every visit is a day trip and no "
                "kilometres are counted.",
                team=team,
            )
        ]
    if not area.base:
        lacking = note("{team} may sleep away but has no base, so every visit is a day trip.", team=team)
        return [lacking] if rules.trip_days > 1 else []
    found = []
    if unplaced := [names[site] for site in area.unplaced if site not in area.doubts]:
        found.append(
            counted(
                "{team} has {n} site with no coordinates. It is a day trip, and its kilometres are not counted: "
                "{sites}.",
                "{team} has {n} sites with no coordinates. They are day trips, and their kilometres are not counted: "
                "{sites}.",
                len(unplaced),
                team=team,
                sites=some(unplaced),
            )
        )
    if doubted := [names[site] for site in area.unplaced if site in area.doubts]:
        found.append(
            counted(
                "{team} has {n} site whose coordinates look wrong. It is a day trip, and its kilometres are not "
                "counted: {sites}.",
                "{team} has {n} sites whose coordinates look wrong. They are day trips, and their kilometres are not "
                "counted: {sites}.",
                len(doubted),
                team=team,
                sites=some(doubted),
            )
        )
    if rules.trip_days > (in_a_row := _working_days_in_a_row(rules.weekdays)):
        found.append(
            note(
                "A trip ends before a day off, so the working week of {team} allows trips of at most {n: day|days}.",
                team=team,
                n=in_a_row,
            )
        )
    return found
