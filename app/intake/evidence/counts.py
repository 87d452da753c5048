"""How many clients a row stands for: the count in a column, the sum of several, or one."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from app.errors import Refusal
from app.intake.columns import hints as hint
from app.intake.columns.hints import facets, hints
from app.intake.columns.questions import shape_of, shows_clients
from app.intake.columns.roles import find_header
from app.intake.evidence.asking import choose, column_answers, doubt, insist
from app.intake.evidence.count_parts import added, families, steps_of, total_of
from app.intake.evidence.groups import groups, how_many, keys, kinds_within, visits
from app.intake.report import Answer, Layout
from app.intake.sheets.tables import Table
from app.intake.sheets.values import Values
from app.language import _, note, some
from app.methods import storable_name

_FLAG = "--clients-column / --row-per-client"
_PER_CLIENT = Answer(note("None: each row is one client"), Layout({"clients": ""}, "clients"))
_WHICH = note("Which column has the number of clients?")


def _numbers_the_rows(numbers: np.ndarray) -> bool:
    steps = np.diff(numbers)
    restarting = len(steps) and np.mean(steps == 1) >= 0.4 and np.mean((steps == 1) | (numbers[1:] == 1)) > 0.9
    return bool(restarting or (len(steps) > 5 and (steps > 0).all()))


def _could_be_people(header: str, values: Values) -> bool:
    if not hint.counts_people(header) or values.kind != "whole":
        return False
    numbers = values.numbers[np.isfinite(values.numbers)]
    if not len(numbers) or np.median(numbers) > 1500:
        return False
    return hints(header, hint.PEOPLE, hint.TOTAL) or bool(facets(header)) or not _numbers_the_rows(numbers)


def _candidates(table: Table) -> dict[str, Values]:
    """In the order of the columns. Adopters and young clients may be one part of the count."""
    details = [table.header(role) for role in ("adopter", "young", "clients") if table.has(role)]
    spare = table.spare
    return {
        header: values
        for header, values in table.values.items()
        if (header in spare and _could_be_people(header, values)) or (header in details and values.kind == "whole")
    }


def _sum_answer(parts: Sequence[str]) -> Answer:
    label = note("These added up: {headers}", headers=" + ".join(parts))
    return Answer(label, Layout({"clients": parts[0]}, more_clients=tuple(parts[1:])))


def _named_parts(table: Table) -> Table:
    parts = [table.header("clients")]
    for name in table.layout.more_clients:
        if (index := find_header(table.headers, name)) is None or table.headers[index] not in table.values:
            headers = some(table.headers, 30)
            raise Refusal(_("There is no column “{name}”. The columns are: {headers}.", name=name, headers=headers))
        parts.append(table.headers[index])
    return added(table, list(dict.fromkeys(parts)))


def _take_total(table: Table, total: str, parts: Sequence[str], other: Sequence[Answer]) -> Table:
    told = note(
        "{sheet}: the number of clients was taken from “{column}”, which is the sum of {headers}.",
        sheet=table.sheet.label,
        column=total,
        headers=" + ".join(parts),
    )
    table = table.with_role("clients", total).using(parts, note("a part of “{column}”", column=total))
    is_plain = hints(total, hint.TOTAL) and all(map(facets, parts))
    return (
        table.noting(told)
        if is_plain
        else doubt(table, "clients", _WHICH, [*column_answers("clients", [total]), *other], told)
    )


def _take_sum(table: Table, parts: Sequence[str], other: Sequence[Answer]) -> Table:
    told = note(
        "{sheet}: the number of clients was taken to be {headers}.", sheet=table.sheet.label, headers=" + ".join(parts)
    )
    columns = _candidates(table)
    loose = [
        header
        for header, values in columns.items()
        if header in table.spare and not facets(header) and not storable_name(header) and np.nansum(values.numbers) > 0
    ]
    wider = [_sum_answer([*parts, header]) for header in loose[:2]] + [_sum_answer([*parts, *loose])][: len(loose) > 1]
    table = doubt(added(table, parts), "clients", _WHICH, [_sum_answer(parts), *wider, *other], told)
    left = note(
        "{sheet}: these were not added to the clients: {headers}. If they are further clients, add them "
        "(--clients-column).",
        sheet=table.sheet.label,
        headers=some(loose),
    )
    return table.noting(left) if loose else table


def _only_family(columns: dict[str, Values], table: Table) -> list[str]:
    """The parts to add, if every column that could be a count is a part, and the ways of splitting it agree."""
    found, spare = families(list(columns)), table.spare
    loose = [header for header in columns if header in spare and not any(header in own for own in found)]
    sums = {float(sum(np.nansum(columns[header].numbers) for header in own)) for own in found}
    return found[0] if len(sums) == 1 and not any(facets(h) or hints(h, hint.PEOPLE, hint.TOTAL) for h in loose) else []


def _beside_a_running_total(table: Table) -> Table | None:
    own, label = table.header("clients"), table.sheet.label
    others = {header: values for header, values in table.spare.items() if values.kind == "whole"}
    whole = np.zeros(len(table.cells), dtype=np.int64)
    if others and (step := steps_of(table.of("clients"), others, [whole, keys(table, "team"), keys(table, "site")])):
        told = note(
            "{sheet}: the number of clients was taken from “{column}”, since “{other}” is its running total.",
            sheet=label,
            column=step,
            other=own,
        )
        return doubt(table.with_role("clients", step), "clients", _WHICH, column_answers("clients", [step, own]), told)
    if not hints(own, hint.NOT_A_HEADCOUNT):
        return None
    warning = note(
        "{sheet}: “{column}” was taken for each visit's own clients, though its header suggests something else.",
        sheet=label,
        column=own,
    )
    return doubt(
        table, "clients", _WHICH, column_answers("clients", list(dict.fromkeys([own, *_candidates(table)]))), warning
    )


def _beside_a_count(table: Table) -> Table:
    if doubted := _beside_a_running_total(table):
        return doubted
    own, columns = table.header("clients"), _candidates(table)
    others, keep = [header for header in columns if header in table.spare], column_answers("clients", [own])
    if not others or own not in columns:
        return table
    says_all = hints(own, hint.TOTAL) and not facets(own)
    totals = [h for h in others if hints(h, hint.TOTAL) and not hints(h, hint.NOT_A_HEADCOUNT)]
    rivals = [header for header in totals if not facets(header) and not says_all]
    if found := total_of(columns, own):
        total, parts = found
        if total == own:
            return table.using([part for part in parts if part in others], note("a part of “{column}”", column=own))
        is_part = hint.is_qualified(own) or any(map(facets, parts))
        if not says_all and (is_part or (hints(total, hint.TOTAL) and not hints(own, hint.FAMILY_PLANNING))):
            return _take_total(table, total, parts, keep)
        rivals = [total]
    if facets(own) and own in (family := _only_family(columns, table)):
        return _take_sum(table, family, keep)
    rivals = [header for header in rivals if np.nansum(columns[header].numbers) > np.nansum(columns[own].numbers)]
    whole = [header for family in families(others) for header in family]
    further = [
        header
        for header in others
        if header not in whole
        and not says_all
        and (facets(header).get("history") == 1 or (hint.is_qualified(own) and hints(header, hint.PEOPLE)))
    ]
    # A part cannot be more than the whole.
    further += [
        header
        for header in others
        if facets(header)
        and header not in (*whole, *further)
        and np.mean(columns[header].numbers > columns[own].numbers) > 0.2
    ]
    if not rivals and not further:
        return table
    warning = note(
        "{sheet}: the number of clients was taken from “{column}” alone. Check that it need not take in “{other}” "
        "(--clients-column).",
        sheet=table.sheet.label,
        column=own,
        other=" / ".join([*rivals, *further][:3]),
    )
    answers = [*keep, *column_answers("clients", rivals), *([_sum_answer([own, *further])] if further else [])]
    return doubt(table, "clients", _WHICH, answers, warning)


def _is_personal(table: Table) -> bool:
    """A client's number, exact age or day of birth. A method or an age band may as well head a tally."""
    exact = (table.has("age") and table.of("age").kind == "whole") or (
        table.has("person") and table.of("person").kind == "date"
    )
    return exact or table.has("client")


def _answers_among(headers: Sequence[str], columns: dict[str, Values]) -> list[Answer]:
    likely = sorted(headers, key=lambda h: (not hints(h, hint.PEOPLE, hint.TOTAL), -np.nansum(columns[h].numbers)))
    sums = families(list(columns))[:2] or [list(headers)][: len(headers) > 1]
    return [*column_answers("clients", likely[:3]), *map(_sum_answer, sums)]


def _beside_client_rows(table: Table, columns: dict[str, Values]) -> Table:
    """The rows show a method, an age or an ID, and no count is known."""
    visit, label = visits(table), table.sheet.label
    rows, personal = len(visit), _is_personal(table)
    one_a_visit = rows >= 3 and rows <= 1.1 * how_many(visit)
    kinds = [keys(table, role) for role in ("method", "age", "person", "adopter") if table.has(role) and not personal]
    is_tally = one_a_visit or (not personal and rows >= 6 and how_many(visit, *kinds) == rows)
    for role in ("quantity", "client"):
        if table.has(role) and (one_a_visit if role == "client" else is_tally) and table.of(role).kind == "whole":
            numbers = table.of(role).numbers
            if np.nanmax(numbers, initial=0) < 1500 and not _numbers_the_rows(numbers):
                columns = {**columns, table.header(role): table.of(role)}
    own_rows = np.bincount(visit)[visit]
    headers = [
        header
        for header, values in columns.items()
        if np.nanmax(values.numbers, initial=0) > 1
        and (values.numbers != own_rows).any()
        and not storable_name(header)
        and (header in table.spare or is_tally)
        and (is_tally or not table.has("client") or hints(header, hint.PEOPLE))
    ]
    if not headers:
        if rows >= 6 and rows == how_many(visit) and not table.has("nobody"):
            warning = note("{sheet}: each row was read as one client, so that every visit has just one.", sheet=label)
            return doubt(table, "clients", _WHICH, [_PER_CLIENT], warning)
        return table
    answers = _answers_among(headers, columns)
    unused = [header for header in headers if header in table.spare]
    says_so = [header for header in unused if hints(header, hint.PEOPLE) or facets(header)]
    large = [header for header in unused if np.nanmean(columns[header].numbers) >= 2]
    # A tally may also be split by something unknown, and then its rows differ in that.
    splits = [own.codes for own in table.spare.values() if own.kind == "name" and own.distinct <= 12]
    may_be_tally = not personal and (rows < 6 or how_many(visit, *kinds, *splits) >= 0.9 * rows)
    came = not personal and any(hints(header, hint.CAME) for header in says_so)
    if (says_so and (one_a_visit or may_be_tally)) or came or (is_tally and large and not personal):
        text = note("Is the number of clients in “{column}”, or is each row one client?", column=" / ".join(unused[:5]))
        return insist(table, "clients", text, [*answers, _PER_CLIENT], _FLAG)
    warning = note(
        "{sheet}: each row was read as one client. If “{column}” is the number of clients, choose it "
        "(--clients-column).",
        sheet=label,
        column=" / ".join(headers[:3]),
    )
    return doubt(table, "clients", _WHICH, [_PER_CLIENT, *answers], warning)


def _without_a_count(table: Table) -> Table:
    columns = _candidates(table)
    several = {header: own for header, own in columns.items() if np.nanmax(own.numbers, initial=0) > 1}
    other = [_PER_CLIENT] if shows_clients(table) else []
    if several and not _is_personal(table):
        found = total_of(columns)
        if found and found[0] in table.spare and not facets(found[0]):
            return _take_total(table, *found, other)
        if family := _only_family(columns, table):
            return _take_sum(table, family, [*column_answers("clients", family[:2]), *other])
    if shape_of(table) == "clients":
        return _beside_client_rows(table, columns)
    headers = [header for header in columns if header in table.spare]
    text = (
        note("Is the number of clients in “{column}”, or is each row one client?", column=" / ".join(headers[:5]))
        if headers
        else note("No column of client counts was recognised, and nothing shows that each row is one client.")
    )
    return insist(table, "clients", text, [*_answers_among(headers, columns), _PER_CLIENT], _FLAG)


def _once_a_visit(table: Table) -> Table:
    """An export may repeat the whole visit's count on each of its rows, one for each method or client."""
    visit, counts = (
        groups(visits(table), keys(table, "district")),
        np.nan_to_num(table.of("clients").numbers).astype(int),
    )
    crowded = kinds_within(visit, groups(pd.factorize(table.cells["print"])[0])) > 1
    constant = crowded & (kinds_within(visit, counts) == 1)
    seen = counts[constant[visit]]
    if constant.sum() < max(0.9 * crowded.sum(), 3) or how_many(seen) < 2 or np.median(seen) < 3:
        return table
    column = table.header("clients")
    text = note("“{column}” has the same number on all rows of a visit. Is it the whole visit's count?", column=column)
    yes, no = note("Yes, count it once"), note("No, add the rows up")
    table, once = choose(table, "once a visit", text, yes, no, True)
    if not once:
        return table
    again = pd.Series(visit).duplicated().to_numpy() & constant[visit]
    table = table.with_role("clients", column, np.where(again, "0", table.cells["clients"]))
    for role in filter(table.has, ("young", "adopter")):
        if table.of(role).kind == "whole" and (kinds_within(visit, table.of(role).codes) == 1).all():
            table = table.with_role(role, table.header(role), np.where(again, "0", table.cells[role]))
        else:
            table = table.without_role(role)
    table = table.without_role("age") if table.has("quantity") else table.without_role("age").without_role("method")
    told = note(
        "{sheet}: “{column}” has the same number on all rows of a visit, and was counted once.",
        sheet=table.sheet.label,
        column=column,
    )
    return table.noting(told)


def judge_count(table: Table) -> Table:
    if table.layout.shape == "clients":
        return table
    if rivals := [header for header in table.columns.rivals.get("clients", ()) if header in table.values]:
        columns = {header: table.values[header] for header in rivals} | _candidates(table)
        if (found := total_of(columns)) and set(rivals) <= {found[0], *found[1]}:
            return _take_total(table, *found, column_answers("clients", [h for h in rivals if h != found[0]]))
        if set(rivals) <= set(family := _only_family(columns, table)):
            return _take_sum(table, family, column_answers("clients", rivals))
        text = note("Which has the number of clients? Several columns could be meant: {headers}.", headers=some(rivals))
        return insist(table, "clients", text, [*column_answers("clients", rivals), _sum_answer(rivals)])
    if not table.has("clients"):
        return _without_a_count(table)
    if "clients" not in table.layout.columns or "clients" in table.columns.absent.keys() - table.inherited.keys():
        table = _beside_a_count(table)
    elif table.layout.more_clients:
        table = _named_parts(table)
    return _once_a_visit(table) if table.has("date") and table.has("site") else table
