"""The plan's terms in plain words, the same on pages, in downloads and on the command line."""

from app.language import _, ngettext, number, styled
from app.planning.calendar.itinerary import Outing
from app.planning.estimation.curve import Form
from app.planning.estimation.history import Exclusion
from app.planning.evaluation.last_year import StepKind
from app.planning.programme import Told
from app.planning.results import Band, GainDoubt, Offer, Outcome, Range, SitePlan
from app.planning.settings import Estimator, Objective, Policy

_NOTABLE_MOVE = 0.05


def category_name(months: float | None) -> str:
    if months is None:
        return _("not in the plan")
    if months < 1:
        return ngettext("every week", "every {n} weeks", round(months * 4))
    return _("every month") if months == 1 else _("every {n: month|months}", n=months)


def outing_category_name(outing: Outing) -> str:
    """A visit that was announced stays with its team, although the site has gone to another."""
    return _("later visits by {team}", team=outing.next_team) if outing.next_team else category_name(outing.category)


def stay_day_name(day: int, days: int) -> str:
    return _("day {day} of {days}", day=day, days=days)


def policy_name(policy: Policy | None) -> str:
    return {
        None: _("Current practice"),
        "equal": _("Equal"),
        "two": _("Two categories"),
        "three": _("Three categories"),
        "three-guideline": _("Three categories, one guideline"),
        "four": _("Four categories"),
        "exact": _("Exact"),
    }[policy]


def policy_description(policy: Policy | None, shortest: float = 1, longest: float = 6) -> str:
    def months(*middle: float) -> str:
        return ", ".join(
            map(number, sorted({shortest, *(n for n in middle if shortest < n < longest)} - {longest}))
        ) or number(shortest)

    return {
        None: _("The last twelve months, as they were."),
        "equal": _("Every site equally often."),
        "two": _("The busiest sites as often as allowed, the rest as rarely."),
        "three": _(
            "Every {some} or {longest: month|months}. Simple, and close to the best.", some=months(3), longest=longest
        ),
        "three-guideline": _("As three, with the same share of middle sites in every team."),
        "four": _("Every {some} or {longest: month|months}.", some=months(2, 3), longest=longest),
        "exact": _("Each site its own interval. The most clients, the hardest to follow."),
    }[policy]


def country_name(country: str) -> str:
    """Of a published curve."""
    return {"Madagascar": _("Madagascar"), "Uganda": _("Uganda"), "Zimbabwe": _("Zimbabwe")}[country]


def estimator_name(estimator: Estimator) -> str:
    return {"irt": _("Plain average (IRT)"), "crt": _("Corrected average (CRT)"), "pooled": _("Pooled")}[estimator]


def form_name(form: Form) -> str:
    return {
        "log": _("Logarithm"),
        "sqrt": _("Square root"),
        "linear": _("Straight line"),
        "constant": _("No effect"),
        "flexible": _("Flexible"),
    }[form]


def unit_name(objective: Objective) -> str:
    return {"clients": _("clients"), "cyp": _("couple-years of protection"), "weighted": _("weighted clients")}[
        objective
    ]


def exclusion_name(exclusion: int) -> str:
    return {
        Exclusion.NONE: "",
        Exclusion.SEVERAL_TEAMS: _("Several teams on one day"),
        Exclusion.ABOVE_CUTOFF: _("More clients than the cut-off"),
        Exclusion.NO_FAMILY_PLANNING: _("No family-planning service"),
        Exclusion.SAME_STAY: _("A further day of one stay"),
        Exclusion.BY_MANAGER: _("Left out by a manager"),
    }[Exclusion(exclusion)]


def rule_in_words(bands: tuple[Band, ...], objective: Objective) -> list[str]:
    """What a team could follow with a pencil and the correction table."""
    unit, steps = unit_name(objective), [band for band in bands if band.above is not None]
    if not steps:
        return []
    thresholds = [band.above_by_hand or 0 for band in steps]
    decimals = next((n for n in (0, 1) if len({round(x, n) for x in thresholds}) == len(steps)), 1)
    # Where even a decimal does not part two thresholds, no site lies between them.
    distinct = {number(x, decimals): band for x, band in reversed(list(zip(thresholds, steps, strict=True)))}
    rules = [
        _("Above about {n} {unit} a visit: {category}", n=shown, unit=unit, category=category_name(band.category))
        for shown, band in reversed(distinct.items())
    ]
    rest = max(band.category for band in bands)
    return [*rules, _("All others: {category}", category=category_name(rest))]


def _reason_for_news(site: SitePlan, told: Told, objective: Objective) -> str:
    values = {"was": category_name(told.category), "then": told.score, "n": site.score, "unit": unit_name(objective)}
    rise = site.score / told.score - 1 if told.score else 1
    if site.rules.priority == 1 and rise * (1 if site.category < told.category else -1) >= _NOTABLE_MOVE:
        return _(
            "Its team was told “{was}”. It then seemed to draw about {then:0} {unit}, and now about {n:0}.", **values
        )
    return _(
        "Its team was told “{was}”. Since then its rules, the team's days or the other sites have changed.", **values
    )


def change_reason(site: SitePlan, objective: Objective) -> str:
    """Why it has left, or keeps, the category that its team was told. Empty if there is nothing to explain."""
    if site.told and site.is_news:
        return _reason_for_news(site, site.told, objective)
    return _("It keeps what its team was told, since a change would gain too little.") if site.kept else ""


def _place_in_team(site: SitePlan, bands: tuple[Band, ...], objective: Objective) -> str:
    days = site.rules.days_per_visit
    score = site.score * (1 + (days - 1) * site.further_day) / days
    values = {"n": score / site.rules.priority, "unit": unit_name(objective)}
    if site.rules.priority != 1:
        return _(
            "After a typical wait it draws about {n:0} {unit} a day, which its priority of {priority} makes count as "
            "{score:0}.",
            priority=site.rules.priority,
            score=score,
            **values,
        )
    floor = next((band.above for band in bands if band.category == site.category), None)
    ceiling = min(
        (band.above for band in bands if band.category < site.category and band.above is not None), default=None
    )
    if floor is not None and score >= floor and not site.kept:
        return _(
            "After a typical wait it draws about {n:0} {unit} a day; sites above {floor:0} get this interval.",
            floor=floor,
            **values,
        )
    if ceiling is not None and score <= ceiling and not site.kept:
        return _(
            "After a typical wait it draws about {n:0} {unit} a day; more days go to sites above {ceiling:0}.",
            ceiling=ceiling,
            **values,
        )
    if site.kept:
        return _("After a typical wait it draws about {n:0} {unit} a day.", **values)
    return _(
        "After a typical wait it draws about {n:0} {unit} a day; the team's days and the limits settle its interval.",
        **values,
    )


def site_reason(site: SitePlan, bands: tuple[Band, ...], objective: Objective) -> str:
    """Why the site has its category."""
    if site.stop != site.id:
        return _("It shares a stop with a neighbour, and the two are planned together.")
    if site.held_by:
        return {
            "fixed": _("Its interval was fixed by hand."),
            "max": _("Its own longest interval does not let it wait longer."),
            "min": _("Its own shortest interval does not let it be visited more often."),
            "pins": _("Its pinned visits ask for this many days."),
        }[site.held_by]
    if not site.has_estimate:
        return _("Its team has no usable past visit, so the team's sites are visited evenly.")
    if not site.usable_visits:
        return _("It has no usable visit yet, so it is taken to be a typical site of its team.")
    return f"{_place_in_team(site, bands, objective)} {change_reason(site, objective)}".strip()


def range_in_words(found: Range, style: str) -> str:
    return _("{low} to {high}", low=styled(found.low, style), high=styled(found.high, style))


def gain_in_words(result: Outcome) -> str:
    """What the plan should gain, or why that cannot be said."""
    if not result.over_current:
        return _("There are no recent visits to compare the plan with.")
    days = {"planned": result.days_planned, "worked": result.days_worked}
    if result.withheld:
        return {
            "short": _(
                "It is too early to say what the plan would gain: that takes six months of visits. The frequencies "
                "are the best that these visits allow."
            ),
            "guess": _(
                "What the plan would gain is not known: it asks for intervals that have hardly been tried. Try it at "
                "a few sites first."
            ),
            "shared": _(
                "The plan cannot fairly be compared with now: several sites were often served on one day, in no "
                "fixed pattern, and the plan gives each its own."
            ),
            "days": _(
                "The plan has {planned:0 outreach day|outreach days} a month, but the last year had {worked:0}. "
                "Until the two are close, the change per day is not a fair measure of the plan.",
                **days,
            ),
        }[result.withheld]
    share = result.over_current.share
    about = {"share": styled(share.value, "1%" if share.value < 0.02 else "%"), "range": range_in_words(share, "+%")}
    if share.sign > 0 and not result.is_on_same_days:
        return _(
            "The plan should reach about {share} more clients a day (likely {range}). It has {planned: day|days} a "
            "month where {worked: was|were} worked, and the yearly gain counts only the fewer.",
            **about,
            **days,
        )
    if share.sign > 0:
        return _("On the same days, the plan should reach about {share} more clients (likely {range}).", **about)
    if share.sign < 0:
        return _(
            "The plan would reach about {share:1%} fewer clients a day than now. That can happen because it has to "
            "serve every site, quiet ones too, or has more days than were worked.",
            share=abs(share.value),
        )
    return _("The plan shows no clear gain over current practice (likely {range}).", **about)


def offer_in_words(offer: Offer, policy: Policy) -> str:
    """`policy` is the one in use."""
    values = {"gain": offer.gain, "policy": policy_name(offer.policy), "form": form_name(offer.form or "log")}
    if offer.form is None:
        return _("The policy “{policy}” would add about {gain:1%} more clients.", **values)
    if offer.policy == policy:
        return _("The curve “{form}” fits your visits better, and would add about {gain:1%} more clients.", **values)
    return _(
        "The curve “{form}” fits your visits better. With the policy “{policy}” it would add about {gain:1%} more "
        "clients.",
        **values,
    )


def step_name(kind: StepKind) -> str:
    return {
        "files": _("Your files, with a day for each visit"),
        "days": _("Sites that a team served on one date share that day"),
        "ordinary": _("Without special events and other visits left out"),
        "in_plan": _("Without retired sites, and teams left out of the gain"),
        "demand": _("At the demand expected in the coming year"),
        "weights": _("Each team counted by the days that it is planned on"),
        "now": _("Now: each site judged by all its visits, not only this year's"),
    }[kind]


def doubt_name(doubt: GainDoubt) -> str:
    return {
        "short": _("short log"),
        "guess": _("untried intervals"),
        "shared": _("shared days"),
    }[doubt]
