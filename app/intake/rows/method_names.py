"""What is kept of a method column: names of methods, and never the free text that people type beside them."""

import re
from collections import Counter
from collections.abc import Collection

import numpy as np
import pandas as pd

from app.intake.rows import cells as cell
from app.intake.rows.screening import Findings
from app.language import counted
from app.methods import storable_name
from app.names import LONGEST_NAME, fold

LEFT_OUT = "\t"  # in place of a text that was not kept; no name can hold a tab
_MOST_TEXTS = 3000  # the commonest are looked at; so many others can only be remarks
_REMARK = re.compile(r"(\d\W?){5}|@|\b(for|pour|para)\b|(\S+\s+){5}", re.I)


def is_remark(text: str) -> bool:
    return bool(_REMARK.search(text))


def heading_name(name: str, confirmed: Collection[str]) -> str:
    """Our export heads a column with a name that some programme confirmed, unless it is a remark stored long ago."""
    return (storable_name(name, confirmed) or LEFT_OUT) if is_remark(name) else name


def method_names(
    texts: "pd.Series[str]", sheet: str, column: str, confirmed: Collection[str], findings: Findings
) -> np.ndarray:
    """For each text its storable name, "" where there is no text, or LEFT_OUT."""
    codes, distinct = pd.factorize(texts.to_numpy(dtype=object))
    uses = np.bincount(codes, minlength=len(distinct))
    names = np.full(len(distinct), LEFT_OUT, dtype=object)
    changed: Counter[str] = Counter()
    for index in np.argsort(-uses, kind="stable")[:_MOST_TEXTS]:
        written = cell.read_name(distinct[index])[:LONGEST_NAME]
        if fold(written) in ("", "na", "null", "nan"):
            names[index] = ""
            continue
        names[index] = storable_name(written, confirmed) or LEFT_OUT
        if names[index] != written:
            changed[written] += int(uses[index])
    findings.method_texts.update(changed)
    if left_out := int(uses[names == LEFT_OUT].sum()):
        findings.notes.append(
            counted(
                "{sheet}: {n} entry in “{column}” is not a known method and was left out. The client still counts.",
                "{sheet}: {n} entries in “{column}” are not known methods and were left out. The clients still count.",
                left_out,
                sheet=sheet,
                column=column,
            )
        )
    if shortened := sum(n for text, n in changed.items() if storable_name(text)):
        findings.notes.append(
            counted(
                "{sheet}: {n} entry in “{column}” has other words beside a method. Only the method's name was kept.",
                "{sheet}: {n} entries in “{column}” have other words beside a method. Only the method's name was kept.",
                shortened,
                sheet=sheet,
                column=column,
            )
        )
    return np.asarray(names[codes])
