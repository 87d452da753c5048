import csv
import io
import json
import socket
import subprocess
import sys
from importlib.metadata import version

import pytest

from app.cli.main import main
from app.planning.calendar import scheduler
from app.services.access import sessions
from app.services.installation.config import load_config
from app.services.installation.startup import open_workspace
from app.services.programmes import list_programmes
from app.store.database import server_named
from tests.acting import OUTREACH, PASSWORD, Manager, environment, log
from tests.made_up import made_up
from tests.planning.travel.cases import as_files, neighbours
from tests.planning.verdict.following import Conditions, Country
from tests.sources.connected import VISITS, Connected


@pytest.fixture
def outreach(monkeypatch, capsys, tmp_path):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "visits.csv").write_bytes(made_up(1, sites=40).csv())
    (tmp_path / "bad.csv").write_bytes(log("2025-01-07,N,A,5", "2025-01-08,N,B,five"))

    def run(line, stdin=""):
        monkeypatch.setattr(sys, "argv", ["outreach", *line.split()])
        monkeypatch.setattr(sys, "stdin", io.StringIO(stdin))
        with pytest.raises(SystemExit) as stop:
            main()
        return stop.value.code, *capsys.readouterr()

    return run


def test_pull_stores_what_changed_and_names_the_sources_that_fail_or_wait(outreach, mock):
    assert "No source is connected" in outreach("pull")[1]
    source = Connected(Manager(open_workspace(load_config())), mock).start()
    mock.submissions[0].rejected = True
    status, out, err = outreach("pull --programme trial")
    assert (status, "0 new, 0 with another count, 1 removed" in out, "1 rejected" in err) == (0, True, True)
    mock.submissions.clear()
    status, _, err = outreach("pull")
    assert (status, "trial, ODK Central: Outreach: waits for a review" in err) == (2, True)
    mock.secret = "changed"
    status, _, err = outreach("pull")
    assert (status, "did not accept the password" in err, source.manager.visits) == (2, True, VISITS[1:])
    assert outreach("pull --programme other")[::2] == (2, "There is no programme “other”.\n")


def test_plan_uses_a_given_curve_as_it_is_and_needs_no_database(outreach, tmp_path):
    status, out, _ = outreach(
        "plan visits.csv --json --policy exact --estimator crt --form sqrt --alpha 0.65 --beta 0.21 --days 15 "
        "--max-months 4"
    )
    plan = json.loads(out)
    sites = plan["teams"][0]["sites"]
    assert (status, plan["model"]["alpha"], plan["model"]["beta"], plan["totals"]["visits"]) == (0, 0.65, 0.21, 400)
    assert (sum(s["visits_per_month"] for s in sites), min(s["visits_per_month"] for s in sites)) == pytest.approx(
        (15, 0.25)
    )
    assert all(site["m_used"] == site["m_crt"] for site in sites)
    assert not (tmp_path / "data").exists()
    assert "  every month: Site 1-" in outreach("plan visits.csv")[1]


def test_warnings_go_to_stderr_and_into_the_json(outreach):
    _, out, err = outreach("plan bad.csv --json --skip-bad-rows")
    assert "1 bad row was skipped (row 3)." in json.loads(out)["warnings"]
    assert "1 bad row was skipped" in err


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("plan bad.csv", "row 3"),
        ("plan none.csv", "No such file"),
        ("plan .", "cannot be read"),
        ("plan visits.csv --alpha 1", "both"),
        ("plan visits.csv --days 0", "between"),
        ("plan visits.csv --policy five", "five"),
        ("plan visits.csv --time-zone Mars", "time zone"),
        ("calendar visits.csv --start 2026-01-01 --country XX", "country code"),
        ("calendar visits.csv --start 2026-01-01 --months 0", "months"),
        ("evaluate visits.csv", "--since"),
        ("evaluate visits.csv --since May", "May"),
        ("evaluate visits.csv --since 2025-06-01 --control-team Nine", "no team “Nine”"),
        ("evaluate visits.csv --since 2025-06-01 --control-team team1 --control-team team2", "Every team"),
        ("simulate visits.csv --study none", "no study"),
        ("restore visits.csv", "not a whole"),
        ("backup visits.csv", "already exists"),
        ("backup new.zip", "no database"),
        ("import visits.csv --programme Big!", "hyphens"),
        ("serve --host 0.0.0.0", "user add"),
        ("user add a@example.org --role admin --password-stdin", "12 characters"),
        ("user reset-password a@example.org", "no such account"),
    ],
)
def test_a_refusal_is_status_2_and_a_plain_message(outreach, line, cause):
    status, out, err = outreach(line)
    assert (status, out) == (2, "")
    assert cause in err


def test_calendar_keeps_a_countrys_holidays_free_and_lists_what_it_cannot_keep(outreach):
    def dates(options):
        _, out, err = outreach(f"calendar visits.csv --start 2026-01-01 --months 9 {options}")
        return {row["date"] for row in csv.DictReader(out.removeprefix("\ufeff").splitlines())}, err

    assert not dates("--country UG")[0] & {"2026-01-01", "2026-01-26"}
    assert "2026-01-26" in dates("--days 22")[0]
    assert "more outreach days a month to reach every site" in dates("--days 3")[1]


def test_evaluate_gives_the_gain_or_says_that_it_is_too_early(outreach, tmp_path):
    (tmp_path / "year.csv").write_bytes(Country(1, Conditions(teams=4, months_before=8)).later(6, True).csv())
    told, piloted, early = (
        json.loads(outreach(f"evaluate year.csv --json --since {more}")[1])
        for more in ("2025-01-01", "2025-01-01 --control-team team1", "2025-05-01")
    )
    assert 0 < told["gain"]["low"] < told["gain"]["value"] < told["gain"]["high"] < 0.25
    assert (told["method"], piloted["method"]) == ("earlier-mix", "pilot")
    assert [team["control"] for team in piloted["teams"]] == [True, False, False, False]
    assert (early["gain"], early["too_early"]) == (None, True)
    status, out, err = outreach("evaluate year.csv --since 2025-01-01")
    assert (status, "more clients a day" in out, "less than a year" in err) == (0, True, True)


def test_trips_add_columns_after_the_others_and_what_they_lack_is_said(outreach, tmp_path, monkeypatch):
    monkeypatch.setattr(scheduler, "ROUNDS", 50)
    visits, sites = as_files(neighbours(1, [12]))
    (tmp_path / "few.csv").write_bytes(visits)
    (tmp_path / "sites.csv").write_bytes(sites + b"Nowhere,Team 1,,,,")
    (_, bare, no_base), (_, routed, unplaced) = (
        outreach(f"calendar few.csv {more} --start 2026-01-01 --trip-days 4") for more in ("", "sites.csv")
    )
    assert (
        routed.splitlines()[0] == bare.splitlines()[0] + ",trip_start,trip_day,trip_length,night_away,straight_line_km"
    )
    assert any(row["night_away"] == "yes" for row in csv.DictReader(routed.splitlines()))
    assert ("has no base" in no_base, "kilometres are not counted: Nowhere" in unplaced) == (True, True)
    assert "between 1 and 14" in outreach("calendar few.csv --start 2026-01-01 --trip-days 0")[2]


def test_reassign(outreach, tmp_path):
    for name, data in zip(("uneven.csv", "sites.csv"), as_files(neighbours(1, [30, 8])), strict=True):
        (tmp_path / name).write_bytes(data)
    found = json.loads(outreach("reassign uneven.csv sites.csv --most-moves 2 --json")[1])
    assert [(move["from"], move["to"]) for move in found["moves"]] == [("Team 1", "Team 2")] * 2
    assert 0 < found["gain"]["low"] < found["gain"]["value"] < found["gain"]["high"]
    assert f"{found['moves'][0]['site']}, to Team 2" in outreach("reassign uneven.csv sites.csv --most-moves 2")[1]
    assert "No site has coordinates" in outreach("reassign uneven.csv")[2]
    assert "between 0 and 500" in outreach("reassign uneven.csv sites.csv --extra-km -1")[2]


def test_simulate(outreach):
    results = json.loads(outreach("simulate visits.csv --study main --repeats 3 --json")[1])["results"]
    assert len({(result["policy"], result["estimator"]) for result in results}) == 24
    assert "over equal" in outreach("simulate visits.csv --study form --repeats 2")[1]


def test_import_accounts_backup_and_restore(outreach, config, monkeypatch, tmp_path):
    monkeypatch.setenv("OUTREACH_DATA_DIR", str(config.data_dir))
    monkeypatch.setenv("DATABASE_URL", config.database_url or "")
    assert outreach("import bad.csv --programme trial")[0] == 2
    assert "400 new" in outreach("import visits.csv --programme trial")[1]
    assert "Nothing changed" in outreach("import visits.csv --programme trial")[1]
    assert outreach("user add a@example.org --role admin --password-stdin", "a first long password\n")[0] == 0
    assert outreach("user reset-password a@example.org --password-stdin", PASSWORD + "\n")[0] == 0
    assert sessions.sign_in(open_workspace(config), "a@example.org", PASSWORD, "127.0.0.1")
    assert (outreach("backup all.zip")[0], outreach("restore all.zip")[0]) == (0, 2)
    monkeypatch.setenv("OUTREACH_DATA_DIR", str(tmp_path / "new"))
    monkeypatch.delenv("DATABASE_URL")
    status, said, _errors = outreach("restore all.zip")
    assert (status, said.count("Restored")) == (0, 1)
    assert outreach("user list")[1] == "a@example.org\tadmin\n"


def test_a_database_that_does_not_answer_is_named_without_its_password(outreach, monkeypatch):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        port = deaf.getsockname()[1]
        monkeypatch.setenv("DATABASE_URL", f"postgresql://outreach:plum@127.0.0.1:{port}/outreach")
        status, _said, errors = outreach("serve")
    assert (status, f"DATABASE_URL (127.0.0.1, port {port})" in errors, "plum" in errors) == (2, True, False)
    assert server_named("postgresql://outreach:plum@tree/x@db/outreach") is None


def test_plan_loads_neither_the_server_nor_the_database(outreach):
    script = (
        "import sys; from app.cli.main import outreach; outreach(['plan', 'visits.csv'], standalone_mode=False); "
        "sys.exit(any(m in sys.modules for m in ('sqlalchemy', 'fastapi', 'scipy')))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True).returncode == 0


def test_it_tells_its_version(outreach):
    assert outreach("--version") == (0, f"Outreach Planner {version('outreach-planner')}\n", "")


def test_a_backup_is_restored_from_standard_input(outreach, new_config, tmp_path):
    outreach("import visits.csv --programme trial")
    outreach("backup backup.zip")
    other = new_config("sqlite")
    with (tmp_path / "backup.zip").open("rb") as backup:
        subprocess.run([OUTREACH, "restore", "-"], stdin=backup, env=environment(other), check=True)
    assert [programme.slug for programme, _ in list_programmes(open_workspace(other))] == ["trial"]


@pytest.mark.parametrize("command", ["plan visits.csv --json", "calendar visits.csv --start 2026-01-01 --months 1"])
def test_output_holds_what_would_be_printed_and_never_replaces_an_input(outreach, tmp_path, command):
    printed, visits = outreach(command)[1], (tmp_path / "visits.csv").read_bytes()
    assert outreach(f"{command} --output answer")[:2] == (0, "")
    assert (tmp_path / "answer").read_bytes().decode() == printed
    for name, cause in (("./visits.csv", "one of the files that were read"), ("missing/answer", "cannot be written")):
        status, _, err = outreach(f"{command} --output {name}")
        assert (status, cause in err) == (2, True)
    assert (tmp_path / "visits.csv").read_bytes() == visits
