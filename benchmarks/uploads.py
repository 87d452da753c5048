"""From an upload's first byte to a stored plan, through the API of a running server."""

import io
from collections.abc import Sequence
from datetime import date
from functools import partial
from statistics import median

import numpy as np
import xlsxwriter

from app.exports.spreadsheet import Table, as_csv
from app.services.demo.made_up_log import made_up_log
from app.services.installation.config import Config
from benchmarks.measuring import DATABASES, Figures, background_work, installation, seconds, seconds_and_megabytes
from tests.acting import real_server
from tests.made_up import made_up


def _client_rows(rows: int) -> Table:
    rng, methods = np.random.default_rng(1), ["Implanon", "Jadelle", "Copper IUD", "DMPA"]
    visits = made_up(1, teams=round(24 * rows / 300_000), sites=67, visits=8).rows
    each = [(day, team, site) for site, day, clients, team in visits for _ in range(clients)][:rows]
    details = zip(rng.integers(15, 46, rows).tolist(), rng.integers(0, 4, rows).tolist(), strict=True)
    table = [
        (*visit, f"C{n}", age, n % 6, methods[method])
        for n, (visit, (age, method)) in enumerate(zip(each, details, strict=True))
    ]
    return Table(["Visit date", "Team", "Site", "Client ID", "Age", "Children", "Method"], table)


def _workbook(table: Table) -> bytes:
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"default_date_format": "yyyy-mm-dd"}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate((table.headers, *table.rows)):
            sheet.write_row(number, 0, row)
    return file.getvalue()


def _upload(
    config: Config, files: Sequence[bytes], repeats: int = 1, pages: Sequence[str] = ()
) -> list[tuple[float, float]]:
    """Seconds and megabytes for each file in turn, then for each page, on a new server that has planned once."""
    with real_server(config) as (client, process):

        def new_programme() -> str:
            return str(client.post("/api/programmes", json={"name": "Trial"}).json()["slug"])

        def send(slug: str, data: bytes) -> tuple[float, float]:
            address = f"/api/programmes/{slug}/uploads"
            with background_work(config):  # that of the upload before
                pass
            return seconds_and_megabytes(
                lambda: client.post(address, files={"file": ("log", data)}).raise_for_status(), process.pid
            )

        send(new_programme(), made_up(1).csv())
        slugs = [new_programme() for _ in range(repeats)]
        rounds = [[send(slug, data) for data in files] for slug in slugs]
        shown = [
            (seconds(lambda page=page: client.get(f"/p/{slugs[0]}{page}").raise_for_status(), 3), 0.0) for page in pages
        ]
    return [(median(r[n][0] for r in rounds), max(r[n][1] for r in rounds)) for n in range(len(files))] + shown


def _with_last_month_apart(teams: int, months: int) -> tuple[int, bytes, bytes]:
    log = made_up_log(date(2026, 1, 1), teams, 67, months)
    parts = ([row[:4] for row in log.rows if str(row[0]).startswith("2025-12") == last] for last in (False, True))
    history, month = (as_csv(Table(log.headers[:4], rows)) for rows in parts)
    return len(log.rows), history, month


def country() -> Figures:
    (visits, *files), clients = _with_last_month_apart(24, 24), _client_rows(300_000)
    large = {"CSV": as_csv(clients), "xlsx": _workbook(clients)}
    for database in DATABASES:
        with installation(database) as config:
            (history, _), (month, _) = _upload(config, files, repeats=3)
            yield f"{database}, {visits:,} visits", f"{history:.2f} s for the history, {month:.2f} s for one more month"
            for kind, data in large.items():
                [(time, memory)] = _upload(config, [data])
                yield f"{database}, 300,000 client rows as {kind}", f"{time:.1f} s, {memory:.0f} MB"


def _rule_saves(config: Config, teams: int) -> tuple[float, float]:
    """Seconds for the first upload, and for saving one site's rule as its form does."""
    with real_server(config) as (client, _):

        def save(address: str) -> None:
            form = {"version": 1, "weekdays": list(range(5)), "preferred": 2, "max_months": 2}
            assert client.post(address, data=form).status_code == 303

        for name, size in (("Warm", 1), ("Trial", teams)):
            slug, data = (
                client.post("/api/programmes", json={"name": name}).json()["slug"],
                _with_last_month_apart(size, 24)[1],
            )
            with background_work(config):
                send = partial(client.post, f"/api/programmes/{slug}/uploads", files={"file": ("log", data)})
                first = seconds(lambda send=send: send().raise_for_status())
        times = []
        for site in range(100, 1100, 100):
            with background_work(config):
                times.append(seconds(partial(save, f"/p/{slug}/sites/{site}/rules")))
    return first, median(times)


def edits() -> Figures:
    for database in DATABASES:
        for teams in (24, 96):
            with installation(database) as config:
                first, rule = _rule_saves(config, teams)
            yield f"{database}, {teams} teams, a site's rule", f"{1000 * rule:.0f} ms, {rule / first:.2f} of the upload"


def bad_rows() -> Figures:
    days = [f"2025-{month:02}-{day:02}" for month in range(1, 13) for day in range(1, 29)]
    faults = {
        "dates in words": lambda n: f"soon,Team {n % 24},Site {n % 1600},{n % 40}",
        "dates in the future": lambda n: f"3{days[n % len(days)][1:]},Team {n % 24},Site {n % 1600},{n % 40}",
        "counts in words": lambda n: f"{days[n % len(days)]},Team {n % 24},Site {n % 1600},many",
    }
    with installation("SQLite") as config, real_server(config) as (client, process):
        slug = client.post("/api/programmes", json={"name": "Trial"}).json()["slug"]
        for fault, row in faults.items():
            data = "\n".join(["date,team,site,clients", *map(row, range(1_000_000))]).encode()

            def refused(data: bytes = data) -> None:
                reply = client.post(f"/api/programmes/{slug}/uploads", files={"file": ("log", data)})
                assert "and 999,980 more" in reply.text

            time, memory = seconds_and_megabytes(refused, process.pid)
            yield f"a million rows with {fault}", f"refused in {time:.1f} s, {memory:.0f} MB"


def scale() -> Figures:
    with installation("PostgreSQL") as config:
        sizes = [_upload(config, [made_up(1, teams=teams, sites=67, visits=7).csv()], 3)[0] for teams in (24, 240)]
        (time, memory), (more_time, more_memory) = sizes
        yield (
            "ten times the visits",
            f"{more_time / time:.1f} times the time, {more_memory / memory:.1f} times the memory",
        )
        sizes = [_upload(config, [as_csv(_client_rows(rows))], 3)[0] for rows in (100_000, 1_000_000)]
        (time, memory), (more_time, more_memory) = sizes
        yield (
            "ten times the client rows",
            f"{more_time / time:.1f} times the time, {more_memory / memory:.1f} times the memory (1,000,000 "
            f"rows: {more_time:.1f} s, {more_memory:.0f} MB)",
        )


def largest() -> Figures:
    with installation("PostgreSQL") as config:
        visits, *files = _with_last_month_apart(500, 60)
        history, month, overview, checks = _upload(config, files, pages=("", "/quality"))
        yield (
            f"500 teams, five years, {visits:,} visits",
            f"{history[0]:.0f} s, then {month[0]:.1f} s for one more month, {max(history[1], month[1]):.0f} MB",
        )
        yield "its overview and data checks, while drafts are made", f"{overview[0]:.2f} s and {checks[0]:.2f} s"
