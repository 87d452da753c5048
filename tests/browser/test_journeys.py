"""The product, used in a real browser as a manager would."""

import csv
import re
from datetime import date

from icalendar import Calendar
from playwright.sync_api import expect
from python_calamine import CalamineWorkbook

from app.planning.settings import POLICIES
from tests.acting import PASSWORD, Manager, log
from tests.made_up import made_up


def click(page, name, role="button"):
    page.get_by_role(role, name=name, exact=True).first.click()


def sees(page, text):
    expect(page.locator("main")).to_contain_text(text)


def choose_file(page, data, name="visits.csv"):
    click(page, "Upload", "link")
    page.locator(".drop.live input").set_input_files({"name": name, "mimeType": "text/csv", "buffer": data})


def charts_drawn(page, count):
    expect(page.locator(".chart .plot")).to_have_count(count)


def download(page, name, role="button"):
    with page.expect_download() as arriving:
        click(page, name, role)
    return arriving.value.path()


def rows_of(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def test_from_an_empty_install_to_a_calendar(open_page):
    page, truth = open_page(), made_up(1, sites=40)
    page.goto("/")
    page.get_by_role("textbox", name="Name").fill("Lakes")
    click(page, "Create the programme")

    data = truth.csv().replace(b"site,clients", b"stop,seen")
    choose_file(page, data + b"2025-02-30,Team 1,Site 1-1,5\n")
    page.locator("select[name$='.site']").select_option(label="stop")
    page.locator("select[name$='.clients']").select_option(label="seen")
    click(page, "Read it with these choices")
    sees(page, "1 row cannot be read")
    assert [
        (bad["row"], bad["column"]) for bad in rows_of(download(page, "Download the whole list (CSV)", "link"))
    ] == [("402", "date")]
    click(page, "Import and replan")
    sees(page, "Tick the box to import the rest")
    page.get_by_label("Import the rest").check()
    click(page, "Import and replan")
    sees(page, "400 new visits")
    choose_file(page, data)  # with the columns remembered, a file takes two clicks
    click(page, "Import and replan")
    sees(page, "Nothing changed")
    choose_file(page, b"%PDF-1.4", "report.pdf")
    sees(page, "report.pdf is a PDF document")

    click(page, "Plan", "link")
    expect(page.locator(".panels .dots a")).to_have_count(80)
    click(page, "Team 1", "link")
    charts_drawn(page, 2)
    sees(page, re.compile(r"Visit these \d+ sites every month"))
    page.get_by_role("button", name="Clients a visit so far").click()
    expect(page.locator("table[data-sortable] tbody tr:visible")).to_have_count(10)
    page.get_by_text("Show all 40 rows").click()
    expect(page.locator("table[data-sortable] tbody tr:visible")).to_have_count(40)
    averages = [float(text) for text in page.locator("table[data-sortable] tbody td:nth-child(5)").all_inner_texts()]
    assert (len(averages), averages) == (40, sorted(averages))
    assert len(rows_of(download(page, "Download the recommendations (CSV)", "link"))) == 40
    page.get_by_role("searchbox").fill("site 2-17")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("Site 2-17")
    charts_drawn(page, 1)

    planned = {}
    for policy in POLICIES:
        click(page, "Settings", "link")
        page.locator(f"[name=policy][value={policy}]").check()
        click(page, "Save and replan")
        planned[policy] = float(page.locator(".figures .main:has-text('Under the plan') b").inner_text())
    assert planned["equal"] < planned["two"] <= planned["three"] <= planned["exact"]
    click(page, "Settings", "link")
    page.get_by_text("Statistics: the estimate").click()
    page.get_by_label("Plain average").check()
    page.locator("[name=curve]").select_option("Uganda")
    page.get_by_label("Longest interval").fill("4")
    page.get_by_label("Team 1").fill("8")
    click(page, "Save and replan")
    click(page, "Team 1", "link")
    sees(page, "too few days: 2 more a month")

    click(page, "Calendar", "link")
    page.get_by_text("Choose the team or the dates").click()
    page.get_by_label("From").fill("2026-03-01")
    page.get_by_label("Months").fill("2")
    rows = rows_of(download(page, "CSV"))
    assert (len(rows), rows[0]["date"][:7], {row["team"] for row in rows}) == (2 * 28, "2026-03", {"Team 1", "Team 2"})
    page.locator("select[name=team]").select_option(label="Team 2")
    assert len(rows_of(download(page, "CSV"))) == 40


def test_publish_move_download_print_and_compare(open_page, workspace, set_today):
    manager, page = Manager(workspace, made_up(1, teams=1, sites=40).csv()), open_page()
    page.goto(f"/p/trial/teams/{manager.team('Team 1').id}/calendar")
    click(page, "Publish")
    sees(page, "Published up to 28 Feb 2026")
    site = page.locator(".outing a").first.inner_text()
    page.locator(".outing a").first.click()
    page.get_by_label("New date").fill("2026-02-07")
    click(page, "Move")
    sees(page, "The team does not work on Sat 7 Feb 2026")
    click(page, "Do it anyway")
    expect(page.locator(".day", has=page.locator("time[datetime='2026-02-07']"))).to_contain_text(site)

    page.get_by_text("Choose the dates").click()
    page.get_by_label("Months").fill("1")
    rows = rows_of(download(page, "CSV"))
    assert ("2026-02-07", site, "published") in [(row["date"], row["site"], row["status"]) for row in rows]
    with download(page, "Excel").open("rb") as book:
        assert [date(2026, 2, 7), "Saturday", "Team 1", site] in [
            row[:4] for row in CalamineWorkbook.from_filelike(book).get_sheet_by_name("Team 1").to_python()
        ]
    assert len(Calendar.from_ical(download(page, "Phone calendar (.ics)").read_bytes()).events) == 20
    click(page, "Print", "link")
    expect(page.locator(".sheet .outing")).to_have_count(20)
    assert len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) == 1

    set_today(date(2026, 3, 2))
    choose_file(page, log(*(f"{row['date']},Team 1,{row['site']},30" for row in rows[2:])))
    click(page, "Import and replan")
    click(page, "Go to the calendars", "link")
    click(page, "Planned against done", "link")
    expect(page.locator(".figures .main b")).to_have_text("90%")
    click(page, "Upload", "link")
    click(page, "visits.csv", "link")
    page.get_by_text("Wrong file?").click()
    click(page, "Undo this upload")
    sees(page, "The upload was undone")
    assert len(manager.visits) == 200


def test_names_stay_text_in_pages_and_charts(open_page, workspace):
    name = "<img src=x onerror=alert(1)><b>A</b></script>"
    manager, page = (
        Manager(workspace, log(f"2025-01-07,<i>T,{name},10", f"2025-03-07,<i>T,{name},12"), "<u>P"),
        open_page(),
    )
    page.goto(f"/p/{manager.slug}/teams/{manager.team('<i>T').id}")
    charts_drawn(page, 2)
    expect(page.locator(".dots title").first).to_contain_text(name)
    assert page.evaluate("typeof Plotly") == "undefined"
    page.get_by_role("button", name="Zoom").first.click()
    page.locator(".chart .scatterlayer .point").first.hover(force=True)
    expect(page.locator(".hovertext").first).to_contain_text(name)
    expect(page.locator("tbody th a")).to_have_text(name)
    expect(page.locator("main img, main i, header u")).to_have_count(0)


def test_an_admin_makes_a_leader_who_works_by_keyboard_on_a_phone(open_page, workspace):
    manager, page = Manager(workspace, made_up(1, sites=10).csv()), open_page()

    def add_account(email):
        page.get_by_label("Email address").fill(email)
        for field in page.locator("[type=password]").all():
            field.fill(PASSWORD)
        click(page, "Add the account")

    def sign_in(on, email):
        on.get_by_label("Email address").focus()
        for keys in (email, "\t", PASSWORD, "\n"):
            on.keyboard.press({"\t": "Tab", "\n": "Enter"}[keys]) if keys.isspace() else on.keyboard.type(keys)

    page.goto("/admin")
    add_account("admin@example.org")
    sees(page, "everyone must sign in")
    sign_in(page, "admin@example.org")
    click(page, "Accounts and backup", "link")
    assert download(page, "Download a backup").read_bytes().startswith(b"PK")
    page.get_by_label("Team leader").check()
    page.get_by_text("For a leader").click()
    page.get_by_label("Team 2").check()
    add_account("leader@example.org")
    sees(page, "Trial › Team 2")

    phone = open_page(viewport={"width": 360, "height": 640})
    phone.goto("/")
    sign_in(phone, "leader@example.org")
    expect(phone.locator("h1")).to_have_text("Team 2")
    expect(phone.locator(".day:visible")).to_have_count(phone.locator(".outing").count())
    phone.get_by_role("link", name="Working days").press("Enter")
    phone.get_by_label("Sat").press("Space")
    phone.get_by_role("button", name="Save and replan").press("Enter")
    sees(phone, "The plan has been updated")
    assert 5 in manager.team("Team 2").rules.weekdays
