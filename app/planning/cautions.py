"""What a reader must be told before trusting a plan."""

from collections.abc import Sequence

import numpy as np

from app.language import Note, counted, note, some
from app.planning.estimation.demand import Demand
from app.planning.estimation.fit import Model
from app.planning.estimation.history import History
from app.planning.estimation.site_facts import is_recent
from app.planning.evaluation.headline import share_days
from app.planning.frequencies.territory import Territory
from app.planning.results import Contribution, Outcome, SitePlan, TeamPlan, TeamSummary, Withheld
from app.planning.settings import DEFAULT_CUTOFF, Settings
from app.planning.units import MONTH, longest_gap, shortest_gap

_NOTABLE_SHARE = 0.1
_NOTABLE_GUESS = 0.03  # of current practice
_NOTABLE_DRIFT = 0.05  # of the clients a day
_FULL_YEAR = 11.5  # months


def _on_habits(name: str, territory: Territory) -> list[Note]:
    found = []
    stays = [stop.sites[0] for stop in territory.stops if stop.rules.days_per_visit > 1]
    if unseen := [site.name for site in stays if site.further_day == 1]:
        found.append(
            note(
                "{team} stays several days at: {sites}. Each day of a stay is assumed to draw as many clients "
                "as one day there has so far. If later days are quieter, the plan expects too many.",
                team=name,
                sites=some(unseen),
            )
        )
    if usual := [site.name for site in territory.sites if site.stays_by_habit]:
        found.append(
            note(
                "{team} usually stays several days at: {sites}. They are planned that way, and each visit costs "
                "its days. To plan one day, set the site's days per visit to 1.",
                team=name,
                sites=some(usual),
            )
        )
    if shared := [stop for stop in territory.stops if any(site.joins_by_habit for site in stop.sites)]:
        found.append(
            note(
                "{team} usually serves these on one day: {sites}. They are planned that way. To part them, set a "
                "site to be served alone.",
                team=name,
                sites=some([" + ".join(site.name for site in stop.sites) for stop in shared]),
            )
        )
    return found


def guess_cautions(name: str, sites: Sequence[SitePlan], result: Outcome) -> tuple[Note, ...]:
    guesses = sorted((site for site in sites if site.is_guess), key=lambda site: -site.expected_clients)
    if not guesses or result.guessed < _NOTABLE_GUESS:
        return ()
    warning = note(
        "{team} is asked for intervals that past visits say little about at: {sites}. The clients expected there "
        "are a guess beyond the data: try it at a few sites first.",
        team=name,
        sites=some([site.name for site in guesses]),
    )
    return (warning,)


def team_cautions(name: str, territory: Territory, days_used: float) -> tuple[Note, ...]:
    days, needed, found = territory.days, territory.days_needed, []
    if not territory.has_history:
        found.append(
            note(
                "{team} has no usable past visit, so nothing shows which sites are busiest. Its sites are visited "
                "evenly, within their own limits, and no number of clients is given. Upload visits to change that.",
                team=name,
            )
        )
    else:
        found += _on_habits(name, territory)
    if days < territory.days_asked - 0.5:
        found.append(
            note(
                "{team} has {days: day|days} a month on average, not {asked}, once weekends, "
                "holidays and days off are taken out. The plan uses the days it really has.",
                team=name,
                days=days,
                asked=territory.days_asked,
            )
        )
    if needed > days + 1e-6:
        found.append(
            note(
                "{team} has too few days: {missing} more a month are needed to reach every site within its "
                "longest interval, so all intervals are {stretch:%} longer. Add days, or move or retire sites.",
                team=name,
                missing=max(needed - days, 0.1),
                stretch=max(needed / days - 1, 0.01),
            )
        )
    elif days_used < days - 0.05:
        found.append(
            note(
                "{team} has free days: {free} a month are left once every site is visited as often as is "
                "allowed and useful. They could go to new sites or to another team's.",
                team=name,
                free=days - days_used,
            )
        )
    stranded = [s.sites[0].name for s in territory.stops if not set(s.rules.weekdays) & set(territory.rules.weekdays)]
    if stranded:
        found.append(note("{team} works on none of the weekdays allowed at: {sites}.", team=name, sites=some(stranded)))
    return tuple(found)


def _on_data(history: History, model: Model, settings: Settings, unseen: int) -> list[Note]:
    found = []
    if history.cutoff is None:
        found.append(
            note(
                "Visits with over {cutoff: client|clients} are not unusual here, "
                "so the usual cut-off for special events does not suit this data and was not applied.",
                cutoff=DEFAULT_CUTOFF,
            )
        )
    if left_out := int(np.sum(~history.usable[history.first_of_stay])):
        found.append(
            counted(
                "{n} visit was not an ordinary outreach day. It is in the totals but not in the estimates.",
                "{n} visits were not ordinary outreach days. They are in the totals but not in the estimates.",
                left_out,
            )
        )
    if unseen:
        found.append(
            counted(
                "{n} site has not been visited for a year. It stays in the plan until it is retired.",
                "{n} sites have not been visited for a year. They stay in the plan until they are retired.",
                unseen,
            )
        )
    if model.own_share is not None and not model.effect_is_clear and settings.form != "constant":
        found.append(
            note(
                "These visits show no clear effect of return time on client numbers. The curve in use is "
                "{own:%} this programme's own; the rest comes from three published programmes.",
                own=model.own_share,
            )
        )
    return found


def _on_current_practice(history: History, settings: Settings) -> list[Note]:
    gaps = np.round(history.return_months[history.timed & is_recent(history)] * MONTH)
    outside = (gaps < shortest_gap(settings.min_months)) | (gaps > longest_gap(settings.max_months))
    if not len(gaps) or outside.mean() <= _NOTABLE_SHARE:
        return []
    warning = note(
        "In the last twelve months {share:%} of the visits came sooner or later than the limits allow. "
        "The plan is held to those limits and current practice was not, which can understate the gain.",
        share=float(outside.mean()),
    )
    return [warning]


def _on_time(history: History, demand: Demand) -> list[Note]:
    found = []
    if len(history.day) and (months := (np.ptp(history.day) + 1) / MONTH) < _FULL_YEAR:
        found.append(
            counted(
                "The visits cover only {n} month. A log of under a year cannot show seasons or long waits, and "
                "tends to promise a few points too much. Upload earlier months if you have them.",
                "The visits cover only {n} months. A log of under a year cannot show seasons or long waits, and "
                "tends to promise a few points too much. Upload earlier months if you have them.",
                max(round(float(months)), 1),
            )
        )
    if demand.yearly_change and abs(demand.yearly_change) >= 0.03:
        found.append(
            note(
                "Demand has lately changed by about {change:+0%} a year. Both “now” and the plan are given at the "
                "level expected in the year after the last visit, and the trend is carried no further.",
                change=demand.yearly_change,
            )
        )
    if demand.season:
        found.append(
            note(
                "Demand has a season, from {low:+0%} in the quietest month to {high:+0%} in the busiest. The "
                "calendar's expected clients follow it. The plan's are for an average month.",
                low=min(demand.season) - 1,
                high=max(demand.season) - 1,
            )
        )
    return found


def _on_level(teams: Sequence[TeamSummary], demand: Demand) -> list[Note]:
    """Where no trend is followed, and yet the last year was well above or below the level that is expected."""
    seen = sum(team.last_year.in_plan.clients for team in teams if team.clients.current)
    expected = sum(team.last_year.in_plan.days * (team.clients.current or 0) for team in teams)
    if demand.levels or not expected or abs(seen / expected - 1) < _NOTABLE_DRIFT:
        return []
    warning = note(
        "The last twelve months' clients differ by {change:+0%} from what all the visits together suggest. No trend "
        "was clear enough to follow, so if that change lasts, “now” and all expected clients are off by about as much.",
        change=seen / expected - 1,
    )
    return [warning]


def programme_cautions(
    history: History, model: Model, settings: Settings, teams: Sequence[TeamPlan], unseen: int
) -> list[Note]:
    """On the visits. They hold whatever rules the sites and teams are given."""
    found = _on_data(history, model, settings, unseen) + _on_time(history, model.demand)
    found += _on_level([team.summary for team in teams], model.demand) + _on_current_practice(history, settings)
    if silent := [team.summary.name for team in teams if team.summary.last_year.unreported]:
        found.append(
            note(
                "Some of the last twelve months have no visit for: {teams}. They are taken as not uploaded, so they "
                "do not lower the days worked a month. Waits that span them look longer than they were.",
                teams=some(silent),
            )
        )
    if 0 < len(new := [team.summary.name for team in teams if not team.summary.has_history]) < len(teams):
        found.append(
            note("The clients and the gain leave out the teams with no usable past visit: {teams}.", teams=some(new))
        )
    return found


def _left_out(teams: Sequence[Contribution]) -> list[Note]:
    def named(doubt: Withheld | None) -> str:
        return some([team.name for team in teams if team.has_history and team.doubt == doubt])

    found = [
        note(
            "The clients and the gain leave out the teams with no usable visit in the last year: {teams}.",
            teams=named(None),
        ),
        note(
            "The clients and the gain leave out the teams with under six months of visits: {teams}.",
            teams=named("short"),
        ),
        note(
            "The clients and the gain leave out the teams whose plan is a guess beyond the data, since it asks for "
            "intervals that they have hardly tried: {teams}.",
            teams=named("guess"),
        ),
        note(
            "The clients and the gain leave out the teams that often served several sites on one day, in no fixed "
            "pattern: {teams}.",
            teams=named("shared"),
        ),
    ]
    return [one for one in found if one.values["teams"]]


def headline_cautions(teams: Sequence[Contribution], compared: Sequence[Contribution], result: Outcome) -> list[Note]:
    """On the programme's gain, which is over the `compared` teams."""
    names = {team.name for team in compared}
    found = _left_out([team for team in teams if team.name not in names])
    if result.doubt == "guess" and result.over_current:
        found.append(
            note(
                "The plan asks for intervals that past visits say little about, so its gain is a guess beyond the "
                "data. It lies between {low:+0%}, if sooner visits only spread the same clients, and {high:+0%}, if "
                "the curve holds there too. Try it at a few sites first.",
                low=result.over_current.share.value - result.guessed,
                high=result.over_current.share.value,
            )
        )
    if result.doubt == "shared" or share_days(compared):
        found.append(
            note(
                "Teams often served several sites on one day, in no fixed pattern, and the plan gives each site a "
                "day of its own. If sites can share a day, say which is served with which. If the dates are those "
                "of reports and not of visits, choose another date column."
            )
        )
    if unlike := [team.name for team in teams if team.has_history and not team.is_like_for_like]:
        found.append(
            note(
                "The days worked differ much from the days planned for: {teams}. A day is a date on which the team "
                "went out, and gains are per day. Check these teams' days a month.",
                teams=some(unlike),
            )
        )
    return found
