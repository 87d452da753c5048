"""The gain, as the overview or the team's page gives it."""

from collections.abc import Sequence

from app.language import _, ngettext, some
from app.planning.results import Gain, Outcome
from app.planning.settings import Objective
from app.planning.verdict.findings import Finding, Verdict
from app.planning.verdict.wording import finding_in_words
from app.planning.wording import gain_in_words, range_in_words, unit_name
from app.services.plans.forwarding import Forwarded, TeamPart
from app.web.charts.style import MAIN
from app.web.workbook.looks import HINT, PALE, SIGNED_SHARE, SIGNED_WHOLE, TENTHS, THICK, WHITE, Look
from app.web.workbook.sheet import Box, Sheet

LEAD = Look(12, bold=True)
_TILE = HINT._replace(bg_color=PALE, indent=1, right=THICK, right_color=WHITE)
_SPANS = 3, 3, 4, 2  # the summary's columns, in four parts of like width


def _write_figures(sheet: Sheet, compared: Sequence[tuple[str, float | None]], gain: Gain) -> None:
    per_day, per_year = range_in_words(gain.per_day, "+1"), range_in_words(gain.per_year, "+0")
    tiles = [(label, value, TENTHS, _("clients per outreach day")) for label, value in compared]
    tiles.append((_("Change per day"), gain.share.value, SIGNED_SHARE, _("likely {range} clients", range=per_day)))
    tiles.append(
        (_("Change in clients a year"), gain.per_year.value, SIGNED_WHOLE, _("likely {range}", range=per_year))
    )
    labels, values, styles, hints = zip(*tiles, strict=True)
    large = [_TILE._replace(font_size=18, font_color=MAIN, bold=True, num_format=style) for style in styles]
    sheet.add(map(Box, labels, [_TILE] * 4, _SPANS), 6)
    sheet.add(map(Box, values, large, _SPANS), 2)
    sheet.add(map(Box, hints, [_TILE] * 4, _SPANS), 6)


def _write_achieved(sheet: Sheet, found: Finding, verdict: Verdict) -> None:
    sheet.say(finding_in_words(found), LEAD, 10)
    if found.gain and not found.is_ignored:
        compared = (_("Without the plan"), found.per_day_without_plan), (_("Achieved"), found.per_day)
        _write_figures(sheet, compared, found.gain)
    basis = ngettext(
        "From the visits of {n} team, {first:date} to {last:date}.",
        "From the visits of {n} teams, {first:date} to {last:date}.",
        len(found.teams),
        first=found.first,
        last=found.last,
    )
    sheet.say(basis, HINT)
    if not found.is_of_pilot and verdict.by_pilot and verdict.by_pilot.gain:
        sheet.say(finding_in_words(verdict.by_pilot))
    if verdict.disagree:
        sheet.say(
            _("The two answers differ. The pilot assumes less but is more open to chance, so be careful with both.")
        )
    sheet.heading(_("Still to be had"))
    sheet.say(
        _("This compares the plan with all teams' last twelve months, so it falls toward zero as they follow it."), HINT
    )


def _write_expected(sheet: Sheet, clients: Outcome, aim: Outcome, objective: Objective) -> None:
    sheet.say(gain_in_words(clients), LEAD, 10)
    if clients.over_current and not clients.withheld:
        compared = (_("Now"), clients.current), (_("Under the plan"), clients.recommended)
        _write_figures(sheet, compared, clients.over_current)
    if objective != "clients" and aim.over_current and not aim.withheld:
        values = {"unit": unit_name(objective), "now": aim.current, "plan": aim.recommended}
        sheet.say(_("The plan aims at {unit}: {now:1} a day now and {plan:1} under the plan.", **values))


def _write_for_team(sheet: Sheet, found: Forwarded, part: TeamPart) -> None:
    if not part.plan:
        sheet.say(_("This team is retired or has no sites, so it has no plan."), LEAD, 10)
        return
    own, verdict = part.plan.summary, found.verdict
    if not (own.has_history and own.last_visit):
        sheet.say(_("Visit all sites evenly until there are visits to learn from."), LEAD, 10)
        return
    if verdict.by_mix and verdict.achieved is verdict.by_mix and (since := verdict.by_mix.team(own.id)):
        text = _(
            "Since {first:date} this team has had {now:1} clients a day, where its earlier way of working would have "
            "had about {then:1}. Below is only what is still to be had.",
            first=since.first,
            now=since.per_day,
            then=since.compared_with,
        )
        sheet.say(text)
    _write_expected(sheet, own.clients, own.aim, found.summary.objective)
    basis = _("The team's latest known visit was on {day:date}.", day=own.last_visit)
    sheet.say(basis + " " + _("“Likely” means nine chances in ten."), HINT)


def write_gain(sheet: Sheet, found: Forwarded) -> None:
    summary = found.summary
    if found.only:
        _write_for_team(sheet, found, found.only)
        return
    if not summary.last_visit:
        sheet.say(_("No visits yet"), LEAD, 10)
        evenly = _("Visit all sites evenly until there are visits to learn from.")
        sheet.say(evenly if found.plans else _("There is no plan until visits or a list of sites have been uploaded."))
        return
    if found.verdict.achieved:
        _write_achieved(sheet, found.verdict.achieved, found.verdict)
        sheet.say(gain_in_words(summary.clients))
    else:
        _write_expected(sheet, summary.clients, summary.aim, summary.objective)
    basis = _(
        "From {visits: visit|visits} to {sites: site|sites}, {first:month} to {last:month}.",
        visits=summary.totals.visits,
        sites=summary.totals.sites,
        first=summary.first_visit,
        last=summary.last_visit,
    )
    left_out = _("These figures leave out: {teams}.", teams=some(summary.left_out)) if summary.left_out else ""
    waiting = found.programme.waiting and _("The expected gain is for all teams, also those that wait in the pilot.")
    sheet.say(" ".join(filter(None, (basis, _("“Likely” means nine chances in ten."), left_out, waiting or ""))), HINT)
