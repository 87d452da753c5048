"""What the files say of each visit, one spelling at a time.

A part is one origin's and one unmerged team's entries for one day. Merges add parts up, and so never change what
any of them says. An entry's action says what it does where its part is already known:

| Action | On its own part | On the visit's other parts |
|---|---|---|
| replace, add, keep | As the words say | Nothing |
| overrule, top-up | As replace and add | The earlier ones no longer count |
| defer | As keep | It counts only if there is no other |
| remove | Ends it. Only release 1.0 wrote these | Nothing |
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from app.records.coding import coded

DETAILS = ["young", "adopters", "methods"]
COUNTS = ["clients", *DETAILS]
OVERRULING = ("overrule", "top-up")
_ON_OWN_PART = {"overrule": "replace", "top-up": "add", "defer": "keep"}


def added_up(old: Mapping[str, Any], new: Mapping[str, Any]) -> dict[str, Any]:
    total = {name: new[name] if pd.isna(old[name]) else old[name] + np.nan_to_num(new[name]) for name in COUNTS[:3]}
    units = Counter(old["methods"])
    units.update(new["methods"])
    return {**new, **total, "methods": dict(units) or None}


def _lacks(entry: Mapping[str, Any], detail: str) -> bool:
    return not entry[detail] if detail == "methods" else bool(pd.isna(entry[detail]))


def lacks_detail(entry: Mapping[str, Any]) -> bool:
    return all(_lacks(entry, detail) for detail in DETAILS)


def _settle(entries: Sequence[dict[str, Any]]) -> dict[str, Any] | None:
    """One part's entries, in order of upload."""
    uploads: dict[int, dict[str, Any]] = {}
    for entry in entries:
        same = uploads.get(entry["upload"])
        uploads[entry["upload"]] = added_up(same, entry) if same else entry
    part = None
    for entry in uploads.values():
        if entry["does"] == "remove":
            part = None
        elif part is None:
            part = entry
        elif entry["does"] == "add":
            part = added_up(part, entry)
        elif entry["does"] == "replace":
            still_true = DETAILS if entry["clients"] == part["clients"] else ()
            part = entry | {detail: part[detail] for detail in still_true if _lacks(entry, detail)}
    return part


def numbered(rows: pd.DataFrame, key: Sequence[str]) -> np.ndarray:
    """For each row, a number that is equal, and sorts, as its values in the key columns do."""
    number = np.zeros(len(rows), dtype=np.int64)
    for name in key:
        codes, values = coded(rows[name].to_numpy())
        number *= len(values)
        number += codes
    return number


def _settled_singly(entries: pd.DataFrame, part: np.ndarray) -> pd.DataFrame:
    groups: dict[int, list[dict[str, Any]]] = {}
    for number, entry in zip(part.tolist(), entries.to_dict("records"), strict=True):
        own = {str(name): value for name, value in entry.items()}
        groups.setdefault(number, []).append(own | {"does": _ON_OWN_PART.get(own["action"], own["action"])})
    settled = {number: found for number, group in groups.items() if (found := _settle(group))}
    return pd.DataFrame(settled.values(), index=list(settled), columns=entries.columns).astype(entries.dtypes.to_dict())


def settle_entries(entries: pd.DataFrame, key: Sequence[str]) -> pd.DataFrame:
    """A row for each value of the key columns, with `upload` the last to speak for it and `action` what that did."""
    number, upload = numbered(entries, key), entries["upload"].to_numpy(dtype=np.int64)
    row = np.lexsort((upload, number))
    is_first = np.diff(number[row], prepend=-1) != 0
    part, upload, (action, actions) = np.cumsum(is_first) - 1, upload[row], coded(entries["action"].to_numpy())
    first_upload, overrules = upload[is_first], np.zeros(is_first.sum(), dtype=np.int64)
    overruling = np.isin(actions, OVERRULING)[action[row]]
    does = np.array([_ON_OWN_PART.get(name, name) for name in actions], dtype=object)
    removes, keeps, replaces = ((does == name)[action[row]] for name in ("remove", "keep", "replace"))
    counts = ~keeps | (upload == first_upload[part]) | np.isin(part, part[removes])
    row, part, upload, overruling, removes, replaces = (
        values[counts] for values in (row, part, upload, overruling, removes, replaces)
    )
    np.maximum.at(overrules, part[overruling], upload[overruling])

    # Mostly the last entry simply stands. The rest are settled one by one.
    follows, is_last = np.diff(part, prepend=-1) == 0, np.diff(part, append=-1) != 0
    detailed = entries[DETAILS].notna().to_numpy()[row]
    said_more = (detailed & ~detailed[is_last][part]).any(axis=1)
    is_twice = follows & (np.diff(upload, prepend=-1) == 0)
    knotty = np.isin(part, part[removes | (follows & ~replaces) | is_twice | said_more])
    parts = entries.take(row[is_last & ~knotty]).set_axis(part[is_last & ~knotty])
    if knotty.any():
        parts = pd.concat([parts, _settled_singly(entries.take(row[knotty]), part[knotty])]).sort_index()
    at = parts.index.to_numpy(dtype=np.int64)
    return parts.reset_index(drop=True).assign(overrules=overrules[at], first_upload=first_upload[at])
