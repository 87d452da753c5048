"""Uploads, undos and decisions in any order, against a plain model."""

import os
from dataclasses import replace
from datetime import date, timedelta

from hypothesis import seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from app.errors import Conflict, NotFound
from app.planning.programme import SiteRules, TeamRules
from app.services.access import tokens
from app.services.ingest import reviews, upload_history
from app.services.registry import decision_list, merging, second_thoughts, site_edits, sites, teams, visits
from tests.acting import Manager, log
from tests.services.registry.plain_model import TEAM_IN_FILES, Model

DAYS = [date(2025, 3, 4), date(2025, 6, 3), date(2025, 9, 2)]
COUNTS = st.sampled_from([10, 12, 14, 30])
ROWS = st.dictionaries(st.tuples(st.sampled_from(sorted(TEAM_IN_FILES)), st.sampled_from(DAYS)), COUNTS, max_size=4)
PICK = st.integers(0, 59)
has_visits = precondition(lambda self: self.model.rows_by_visit)
has_sites = precondition(lambda self: self.model.sites)


def pick(options, n):
    return options[n % len(options)]


class Month(RuleBasedStateMachine):
    def __init__(self, workspace):
        super().__init__()
        self.manager = Manager(replace(workspace, by="manager@example.org"))
        self.at, self.model = self.manager.at, Model()
        self.source = {}  # what the field's own system holds
        self.taken_back, self.feeds = set(), {}
        self.open_form = self.open_review = None

    def site(self, key):
        return self.manager.site(self.model.name(key))

    def team(self, key):
        return self.manager.team(self.model.name(key))

    def clients(self):
        return sum(visit[3] for visit in self.manager.visits)

    def decide(self, kind, about, value=None):
        self.model.decide(kind, about, value)
        self.model.decisions[-1].id = decision_list.newest_decision(*self.at)

    def file_of(self, rows):
        return log(*(f"{day},{TEAM_IN_FILES[site]},{site},{n}" for (site, day), n in rows.items()))

    def stored(self, upload, rows):
        if upload.id:
            self.model.uploads[upload.id] = next(self.model.clock), rows

    @initialize(counts=st.lists(COUNTS, min_size=9, max_size=9))
    def first_upload(self, counts):
        rows = [(site, DAYS[n % 2]) for n, site in enumerate(sorted(TEAM_IN_FILES))]
        self.cumulative_export(
            dict(zip([*rows, ("Kibaale", DAYS[1]), ("Kibale", DAYS[0]), ("Oli", DAYS[1])], counts, strict=True))
        )

    @rule(changes=ROWS)
    def cumulative_export(self, changes):
        self.source |= changes
        self.stored(self.manager.upload(self.file_of(self.source)), dict(self.source))

    @rule(changes=ROWS, day=st.sampled_from(DAYS))
    def monthly_export(self, changes, day):
        self.source |= changes
        if rows := {row: n for row, n in self.source.items() if row[1] == day}:
            self.stored(self.manager.upload(self.file_of(rows)), rows)

    @precondition(lambda self: self.model.uploads)
    @rule(n=PICK)
    def undo(self, n):
        key = pick(sorted(self.model.uploads), n)
        upload_history.undo_upload(*self.at, key)
        del self.model.uploads[key]

    def visit(self, n):
        """The arguments that name it, its count, and what the files have for each of its rows."""
        (day, team, site), rows = pick(sorted(self.model.rows_by_visit.items(), key=lambda item: item[0]), n)
        clients = self.model.clients(rows)
        return (
            (*self.at, self.site(site).id, self.team(team).id, day),
            clients,
            {r: self.model.files[r][1] for r in rows},
        )

    @has_visits
    @rule(n=PICK, clients=st.sampled_from([12, 25, 26]))
    def correct_count(self, n, clients):
        key, seen, rows = self.visit(n)
        if len(rows) == 1 and clients != seen:
            visits.correct_visit(*key, seen, (key[-1], clients))
            self.decide("count", rows, clients)

    @has_visits
    @rule(n=PICK)
    def correct_date(self, n):
        key, seen, rows = self.visit(n)
        if not any(self.model.row(row).is_held for row in rows):
            day = date(2024, 1, 1) + timedelta(next(self.model.clock))
            visits.correct_visit(*key, seen, (day, seen))
            self.decide("date", rows, day)

    @has_visits
    @rule(n=PICK)
    def remove(self, n):
        key, seen, rows = self.visit(n)
        visits.correct_visit(*key, seen, None)
        self.decide("remove", rows)

    @has_visits
    @rule(n=PICK, counted=st.booleans())
    def rule_on_visit(self, n, counted):
        key, _seen, rows = self.visit(n)
        if self.ruling(rows) != counted:
            visits.overrule(*key, counted)
            self.decide("ruling", rows, counted)

    def ruling(self, rows):
        return max(map(self.model.row, rows), key=lambda row: row.ruled).counted

    @precondition(lambda self: any(self.model.row(key).disputed for key in self.model.files))
    @rule(use_files=st.booleans())
    def choose(self, use_files):
        dispute = decision_list.open_disputes(*self.at)[0]
        [corrected] = [d for d in self.model.decisions if d.id == dispute.id]
        if len(corrected.about) == 1:
            second_thoughts.settle_dispute(*self.at, dispute.id, dispute.disagreement.in_files, use_files)
            self.decide("choice", {row: self.model.files[row][1] for row in corrected.about}, use_files)

    def change(self, report, name=None, team=None):
        before = self.clients()
        site_edits.change_site(
            *self.at, report.id, report.version, name or report.spelling, team or report.team.id, None
        )
        assert self.clients() == before

    @has_sites
    @rule(n=PICK, ending=st.sampled_from(["", " Hill", " Market"]))
    def rename_site(self, n, ending):
        site = pick(self.model.sites, n)
        if site + ending != self.model.name(site):
            self.change(self.site(site), name=site + ending)
            self.decide("name", site, site + ending)

    @has_sites
    @rule(n=PICK, m=PICK)
    def move_site(self, n, m):
        site, team = pick(self.model.sites, n), pick(self.model.teams, m)
        if self.site(site).team.id != self.team(team).id:
            self.change(self.site(site), team=self.team(team).id)
            self.decide("move", site, team)

    @has_sites
    @rule(n=PICK)
    def retire_or_restore(self, n):
        site = pick(self.model.sites, n)
        retired = not self.model.is_retired(site)
        site_edits.retire_sites(*self.at, [self.site(site).id], retired)
        self.decide("retire", site, retired)

    @has_sites
    @rule(n=PICK, weekday=st.integers(0, 4))
    def set_market_day(self, n, weekday):
        site, rules = pick(self.model.sites, n), SiteRules(preferred_weekdays=(weekday,))
        if (report := self.site(site)).rules != rules:
            site_edits.change_site_rules(*self.at, report.id, report.version, rules)
            self.decide("rules", site, rules)

    def merge(self, consequences, merge, one, into):
        """It changes the number of clients only by the equal counts that it names first."""
        before, said = self.clients(), consequences(*self.at, one, into)
        merge(*self.at, one, into, said.stamp)
        doubled = [day for day in said.shared_days if day.is_doubled]
        assert self.clients() == before - sum(sum(day.counts) - day.together for day in doubled)
        assert not doubled or any("same count" in str(warning) for warning in said.warnings)

    @precondition(lambda self: len(self.model.sites) > 1)
    @rule(n=PICK, m=PICK)
    def merge_sites(self, n, m):
        site = pick(self.model.sites, n)
        into = pick([other for other in self.model.sites if other != site], m)
        restores = self.model.is_retired(into) and not self.model.is_retired(site)
        self.merge(merging.site_merge_consequences, merging.merge_sites, self.site(site).id, self.site(into).id)
        self.decide("merge", site, into)
        self.model.decisions[-1].restores = restores

    @precondition(lambda self: len(self.model.teams) > 1)
    @rule(n=PICK, m=PICK)
    def merge_teams(self, n, m):
        team = pick(self.model.teams, n)
        into = pick([other for other in self.model.teams if other != team], m)
        if team not in self.feeds:
            self.merge(merging.team_merge_consequences, merging.merge_teams, self.team(team).id, self.team(into).id)
            self.decide("merge", team, into)

    @has_sites
    @rule(n=PICK, ending=st.sampled_from(["", " Lake"]))
    def rename_team(self, n, ending):
        key = pick(self.model.teams, n)
        if (team := self.team(key)).name != key + ending:
            teams.rename_team(*self.at, team.id, team.version, key + ending)
            self.decide("name", key, key + ending)

    @has_sites
    @rule(n=PICK, days=st.sampled_from([5, 9]))
    def set_days_and_make_a_link(self, n, days):
        key = pick(self.model.teams, n)
        if (team := self.team(key)).rules.days != days:
            teams.change_team_rules(*self.at, team.id, team.version, TeamRules(days))
            self.decide("rules", key, TeamRules(days))
            self.feeds[key] = tokens.create_feed(*self.at, team.id)

    @precondition(lambda self: self.model.decisions)
    @rule(n=PICK)
    def take_back(self, n):
        decided = pick(self.model.decisions, n)
        second_thoughts.take_back(
            *self.at, decided.id, second_thoughts.take_back_consequences(*self.at, decided.id).stamp
        )
        self.model.decisions.remove(decided)
        self.taken_back.add(decided.id)

    @has_sites
    @rule(n=PICK)
    def open_or_send_a_form(self, n):
        """Sent after whatever came between, it only renames, or is refused."""
        if self.open_form is None:
            site = pick(self.model.sites, n)
            self.open_form = site, self.site(site)
            return
        (site, report), self.open_form = self.open_form, None
        name = f"{site} {next(self.model.clock)}"
        try:
            self.change(report, name=name)
        except (Conflict, NotFound):
            return
        self.decide("name", site, name)

    @rule(changes=ROWS)
    def open_or_confirm_a_review(self, changes):
        """Confirmed after whatever came between, it replaces only the counts that it showed, or is shown again."""
        if self.open_review is None:
            self.source |= changes
            self.open_review = dict(self.source), *self.manager.review(self.file_of(self.source))
            return
        (rows, token, review), self.open_review = self.open_review, None
        if any(row[1] == day and row not in rows for row in self.source for _site, day in rows):
            return  # the model knows only files that have all of a day's rows
        before, outcome = self.manager.visits, self.manager.confirm(token)
        if isinstance(outcome, reviews.Review):
            assert outcome.is_renewed
            return
        self.stored(outcome, rows)
        was, shown = {v[:3]: v[3] for v in before}, (*review.preview.changes, *review.preview.beside)
        changed = {(*v[:3], was[v[:3]], v[3]) for v in self.manager.visits if was.get(v[:3], v[3]) != v[3]}
        assert changed == {(str(c.day), c.team, c.site, c.old, c.new) for c in shown}

    @invariant()
    def the_visits_are_the_models(self):
        assert self.manager.visits == self.model.visits

    @invariant()
    def the_sites_and_teams_are_the_models(self):
        model, lines, all_teams = self.model, sites.search_sites(*self.at, "", None)[0], teams.list_teams(*self.at)
        assert sorted(line.name for line in lines) == sorted(map(model.name, model.sites))
        for key in model.sites:
            [site] = [sites.site_report(*self.at, line.id) for line in lines if line.name == model.name(key)]
            assert site.team.name in set(map(model.name, model.teams_of(key)))
            assert site.retired == model.is_retired(key)
            assert site.rules in {rules or SiteRules() for rules in model.possible_rules(key)}
            for visit in site.visits:
                [rows] = [
                    r
                    for (day, by, at), r in model.rows_by_visit.items()
                    if (day, model.name(by), at) == (visit.day, visit.team, key)
                ]
                assert visit.counted == self.ruling(rows)
        assert sorted(team.name for team in all_teams) == sorted(map(model.name, model.teams))
        for key in model.teams:
            [team] = [team for team in all_teams if team.name == model.name(key)]
            assert team.rules in {rules or TeamRules() for rules in model.possible_rules(key)}
            assert key not in self.feeds or tokens.feed_owner(self.at[0], self.feeds[key])[1] == team.id

    @invariant()
    def every_decision_is_listed_and_every_disagreement_told(self):
        listed = [one for page in (1, 2) for one in decision_list.list_decisions(*self.at, page)[0]]
        assert all(one.by == "manager@example.org" and one.at for one in listed)
        assert {one.id for one in listed if one.taken_back_at} == self.taken_back
        assert [one.id for one in listed if not one.taken_back_at] == [d.id for d in reversed(self.model.decisions)]
        assert bool(decision_list.open_disputes(*self.at)) == any(
            self.model.row(key).disputed for key in self.model.files
        )


def test_the_five_rules_hold_in_any_order(workspace):
    """MONTHS=300 tries more."""
    months = int(os.environ.get("MONTHS", 5 if workspace.database.is_sqlite else 1))
    run_state_machine_as_test(
        seed(10)(lambda: Month(workspace)), settings=settings(max_examples=months, stateful_step_count=30)
    )
