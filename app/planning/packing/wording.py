"""What a packing list says of itself, the same on a page, on paper and in a download."""

from app.language import _, ngettext, some
from app.methods import is_given_by_the_handful
from app.planning.packing.forecast import LONGEST_LEAD
from app.planning.packing.lists import Packing
from app.planning.packing.margin import SHORT_SHARE
from app.planning.packing.usage import Counted

_MOST_NAMES = 30
_NEARLY_ALL = 0.8


def track_record(packing: Packing) -> str:
    test = packing.grounds.backtest
    if not test.tells:
        return _(
            "The margin is meant to leave a method short about one month in ten. "
            "There is too little history to tell whether it does here."
        )
    return _(
        "Tried on this programme's last {months: month|months}, a team would have run short of a given method "
        "in {share:%} of months ({short: time|times} in {cases}); the aim is one in ten. That is for each method: "
        "at least one method would have run short in {some:%} of a team's months.",
        months=test.months,
        share=sum(test.short) / sum(test.cases),
        short=sum(test.short),
        cases=sum(test.cases),
        some=test.any_short / test.team_months,
    )


def _unit_cautions(packing: Packing) -> list[str]:
    """Of pills and condoms. For the others, a client is a piece."""
    several = [a.supply for a in packing.totals if is_given_by_the_handful(a.supply.name)]

    def counted_in(unit: Counted) -> str:
        return some([supply.name for supply in several if packing.grounds.counted_in[supply] == unit], _MOST_NAMES)

    found = []
    if names := counted_in("clients"):
        found.append(
            _(
                "{methods}: the files seem to count clients, not cycles or pieces. "
                "Multiply by what each client is given.",
                methods=names,
            )
        )
    if names := counted_in("unclear"):
        found.append(
            _(
                "{methods}: taken as cycles or pieces, but the files do not show it. "
                "If they count clients, multiply by what each is given.",
                methods=names,
            )
        )
    if names := counted_in("pieces"):
        found.append(_("{methods}: in cycles, pieces or packs, as the files count them.", methods=names))
    return found


def _changes(packing: Packing) -> list[str]:
    less: list[str] = []
    more: list[str] = []
    risen: list[str] = []
    for team in packing.teams:
        whose = f" ({team.name})" if len(packing.teams) > 1 else ""
        for amount in team.amounts:
            if amount.has_risen:
                risen.append(amount.supply.name + whose)
            if amount.lately is not None:
                text = _("{n:0} of {method}", n=amount.lately, method=amount.supply.name)
                (more if amount.lately > amount.expected else less).append(text + whose)
    found = []
    if names := some(risen, _MOST_NAMES):
        found.append(
            _(
                "Given far more often in recent months than before, so the amounts follow that pace: {methods}. "
                "If that was a campaign, take less.",
                methods=names,
            )
        )
    if uses := some(more, _MOST_NAMES):
        found.append(
            _(
                "Given far more often in the last two months than the amounts assume. If that goes on, use will be "
                "about {uses}.",
                uses=uses,
            )
        )
    if uses := some(less, _MOST_NAMES):
        found.append(
            _(
                "Given far less often in the last two months than the amounts assume. Unless it was out of stock, use "
                "may be nearer {uses}.",
                uses=uses,
            )
        )
    return found


def cautions(packing: Packing) -> list[str]:
    """What may call for other amounts than those listed."""
    grounds, found = packing.grounds, [*_unit_cautions(packing), *_changes(packing)]
    if names := some([team.name for team in packing.teams if team.clients is None], _MOST_NAMES):
        found.append(_("{teams}: no amounts, since there is no past visit to expect clients from.", teams=names))
    if names := some(packing.waiting, _MOST_NAMES):
        found.append(_("Left out while they wait in the pilot, and to be supplied as usual: {teams}.", teams=names))
    if names := some([team.name for team in packing.teams if team.borrows_mix], _MOST_NAMES):
        found.append(_("{teams}: few or no methods recorded, so the programme's mix fills in.", teams=names))
    if names := some([team.name for team in packing.teams if team.has_old_mix], _MOST_NAMES):
        found.append(_("{teams}: no methods recorded in recent months, so the mix may be out of date.", teams=names))
    if names := some([team.name for team in packing.teams if team.guessed_days], _MOST_NAMES):
        found.append(_("{teams}: a visit with no expected number of clients counts as an average one.", teams=names))
    if names := some(grounds.stopped, _MOST_NAMES):
        found.append(
            _(
                "Left off, since no team has given any for two months: {methods}. Add what is back in stock.",
                methods=names,
            )
        )
    often = [one.name for one in packing.tried if one.cases >= 10 and one.short > 2 * SHORT_SHARE * one.cases]
    if names := some([a.supply.name for a in packing.totals if a.supply.name in often], _MOST_NAMES):
        found.append(
            _("Take extra of what would have run short more than one month in five: {methods}.", methods=names)
        )
    if grounds.given_per_client < _NEARLY_ALL:
        found.append(
            _(
                "The files name a method or service for only {share:%} of these visits' clients. "
                "If the others got one too, the amounts are too low.",
                share=grounds.given_per_client,
            )
        )
    if grounds.months_ahead > LONGEST_LEAD:
        found.append(
            _(
                "Methods are known up to {month:month}, and the margin is not tried so far ahead. "
                "Upload newer visits before packing.",
                month=grounds.last_month,
            )
        )
    return found


def scope(packing: Packing) -> str:
    """Which visits are counted."""
    days, drafts = packing.days, sum(team.draft_days for team in packing.teams)
    parts = [ngettext("For {n} outreach day.", "For {n} outreach days.", days)]
    if packing.since > packing.first:
        parts.append(_("The month is under way: only visits from {day:date} on are counted.", day=packing.since))
    if drafts == days:
        parts.append(_("The dates are a draft, so the amounts may change."))
    elif drafts:
        parts.append(ngettext("{n} is still a draft and may move.", "{n} are still a draft and may move.", drafts))
    return " ".join(parts)


def limits() -> str:
    return _(
        "Take off what the team still holds. The files show what was given, not what was asked for: "
        "where a method was out of stock, take more."
    )


def workings(packing: Packing) -> list[str]:
    grounds = packing.grounds
    found = [
        _(
            "Expected use is the clients expected at the calendar's visits, times the team's mix of methods. The "
            "programme's files have methods up to {month:month}, and recent months count most. "
            "Amounts to pack add a margin and are rounded up.",
            month=grounds.last_month,
        ),
        _(
            "Each past month was tried with only what was known before it, for the visits that were really made. "
            "Extra visits, campaigns and new methods need stock of their own."
        ),
    ]
    if grounds.share_recorded < 0.995:
        found.append(
            _(
                "In the whole programme, {share:%} of recent visits record no methods. "
                "They are left out of the mix, not counted as zeros.",
                share=1 - grounds.share_recorded,
            )
        )
    if names := some(grounds.services, _MOST_NAMES):
        found.append(_("Services are not listed, nor the kits and consumables that they need: {names}.", names=names))
    found += [
        _("Counted as {method}: {spellings}.", method=a.supply.name, spellings=some(a.supply.other_spellings, 10))
        for a in packing.totals
        if a.supply.other_spellings
    ]
    return found
