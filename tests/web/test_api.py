import csv
import io

import pytest
import schemathesis
from hypothesis import given, settings
from hypothesis import strategies as st
from icalendar import Calendar
from python_calamine import CalamineWorkbook

from app.intake import limits
from tests.acting import log
from tests.browser.serving import serving

API = "/api/programmes/trial"


def upload(client, data, **fields):
    return client.post(f"{API}/uploads", files={"file": ("visits.csv", data)}, data=fields)


def test_create_upload_and_read_the_plan(client):
    made = client.post("/api/programmes", json={"name": "Trial"})
    assert (made.status_code, made.json()["slug"], client.get("/healthz").status_code) == (201, "trial", 200)
    assert client.get(f"{API}/plan").json()["teams"] == []
    fields = {
        "date_column": "when",
        "site-column": "where",
        "row_per_client": "true",
        "date_order": "mdy",
        "skip_bad_rows": "1",
    }
    reply = upload(client, log("03/04/2025,A", "03/04/2025,A", "never,A", header="when,where"), **fields).json()
    assert (reply["visits"]["new"], "1 bad row" in reply["warnings"][-1]) == (1, True)
    plan = client.get(f"{API}/plan").json()
    assert plan["totals"] == {"teams": 1, "sites": 1, "visits": 1, "clients": 2}
    assert (plan["model"]["fitted"], set(plan["clients_per_day"])) == (None, {"current", "equal", "recommended"})
    expected = {
        "site": "A",
        "visits": 1,
        "clients": 2,
        "last_visit": "2025-03-04",
        "m_irt": 2,
        "visits_per_month": 1,
        "category": "every month",
    }
    assert plan["teams"][0]["sites"][0].items() >= expected.items()


def test_a_wrong_parameter_is_named_once(manager, client):
    causes = client.get(f"{API}/calendar.ics?months=0").json()["causes"]
    assert causes == ["months: Input should be greater than or equal to 1"]


def test_a_refusal_gives_its_causes(manager, client, monkeypatch):
    reply = upload(client, log("2025-02-30,N,A,1"))
    assert (reply.status_code, reply.json()["causes"]) == (
        422,
        ["visits.csv, row 2, column “date”: there is no such date (“2025-02-30”)"],
    )
    assert upload(client, log("2025-02-03,N,A,1"), date_ordre="dmy").status_code == 422
    assert client.post(f"{API}/uploads").status_code == 422
    assert client.get("/api/programmes/none/plan").status_code == 404
    monkeypatch.setattr(limits, "MOST_BYTES", 1000)
    assert upload(client, b"x" * 2000).status_code == upload(client, b"x" * 2_000_000).status_code == 413
    endless = (
        b"--b\r\nContent-Disposition: form-data; name=file; filename=a\r\n\r\n" + b"x" * 600_000 for _ in range(3)
    )
    assert (
        client.post(
            f"{API}/uploads", content=endless, headers={"content-type": "multipart/form-data; boundary=b"}
        ).status_code
        == 413
    )


def test_the_calendar_in_each_format_has_the_same_visits_and_ignores_the_browsers_language(manager, client):
    def get(ending):
        return client.get(
            f"{API}/calendar.{ending}?start=2026-03-01&months=2&team=team 2", headers={"accept-language": "fr"}
        ).content

    assert get("csv").startswith(b"\xef\xbb\xbfdate,weekday,team,site,category,days_since_last_visit,expected_clients")
    rows = [(row["date"], row["site"]) for row in csv.DictReader(io.StringIO(get("csv").decode("utf-8-sig")))]
    assert (len(rows), rows[0][0][:7], rows[-1][0][:7]) == (40, "2026-03", "2026-04")
    sheet = CalamineWorkbook.from_filelike(io.BytesIO(get("xlsx"))).get_sheet_by_name("Team 2")
    assert [(row[0].isoformat(), row[3]) for row in sheet.to_python()[1:]] == rows
    events = Calendar.from_ical(get("ics")).events
    assert [(str(event.start), event["location"]) for event in events] == rows
    assert [event.uid for event in Calendar.from_ical(get("ics")).events] == [event.uid for event in events]
    everything = Calendar.from_ical(client.get(f"{API}/calendar.ics?start=&months=&team=").content).events
    assert len({event.uid for event in everything}) == len(everything) > 470


@pytest.mark.parametrize("query", ["months=0", "start=soon", "start=0001-01-01", "start=2090-01-01", "team=%00"])
def test_an_impossible_calendar_is_refused(manager, client, query):
    assert client.get(f"{API}/calendar.csv?{query}").status_code in (404, 422)


def test_schemathesis_finds_no_server_error(manager):
    with serving(manager.workspace) as address:
        operations = [
            found.ok() for found in schemathesis.openapi.from_url(f"{address}/api/openapi.json").get_all_operations()
        ]
        statuses = set()
        for operation in operations:

            @settings(max_examples=20)
            @given(
                st.one_of(operation.as_strategy(generation_mode=mode) for mode in schemathesis.GenerationMode),
                st.integers(0, 3),
            )
            def probe(case, real_programme):
                if real_programme and "slug" in (case.path_parameters or {}):
                    case.path_parameters["slug"] = manager.slug
                statuses.add(case.call().status_code)
                assert max(statuses) < 500

            probe()
    assert len(operations) == 9
    assert {200, 201, 404, 422} <= statuses
