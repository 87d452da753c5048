"""A second copy of a large file's entries, column by column, which loads ten times faster than their rows.

A file's entries never change until it is undone, which deletes its pack too. A pull's do, so it has none. Packs may
be deleted at any time, and backups leave them out: the programme's next change makes them again.
"""

import io
import json

import numpy as np
import pandas as pd
from sqlalchemy import insert, select
from sqlalchemy.orm import Session

from app.store.columns import stored_values, typed
from app.store.models import PackRow, UploadRow

FEWEST = 2000  # entries; fewer load as quickly from their rows


def _packed(entries: pd.DataFrame) -> bytes:
    """Each column's distinct values, and for each entry which of them it has."""
    file, distinct, codes = io.BytesIO(), {}, {}
    for name in map(str, entries):
        column = entries[name]
        if name == "methods":
            found, texts = pd.factorize(np.array(stored_values(name, column), dtype=object), use_na_sentinel=False)
            distinct[name] = [text if isinstance(text, str) else None for text in texts]
        else:
            found, values = pd.factorize(column, use_na_sentinel=False)
            distinct[name] = stored_values(name, pd.Series(values))
        if len(distinct[name]) > 1:
            codes[name] = found.astype(np.min_scalar_type(len(distinct[name])))
    about = json.dumps({"rows": len(entries), "distinct": distinct}).encode()
    np.savez(file, allow_pickle=False, about=np.frombuffer(about, dtype=np.uint8), **codes)
    return file.getvalue()


def _unpacked(data: bytes) -> dict[str, np.ndarray]:
    with np.load(io.BytesIO(data), allow_pickle=False) as pack:
        about = json.loads(pack["about"].tobytes())
        distinct = {name: typed(name, np.array(values, dtype=object)) for name, values in about["distinct"].items()}
        return {
            name: values.take(pack[name]) if name in pack else values.repeat(about["rows"])
            for name, values in distinct.items()
        }


def load_packs(session: Session, programme_id: int) -> dict[int, dict[str, np.ndarray]]:
    """By upload, the columns of its entries."""
    query = select(PackRow.upload_id, PackRow.data).join(UploadRow).where(UploadRow.programme_id == programme_id)
    return {upload: _unpacked(data) for upload, data in session.execute(query.order_by(PackRow.upload_id))}


def pack_large_files(session: Session, programme_id: int, entries: pd.DataFrame) -> None:
    """Those that have no pack yet. `entries` are all that are stored, as `load_entries` gives them."""
    sizes = entries["upload"].value_counts()
    if not (large := sizes.index[sizes >= FEWEST].tolist()):
        return
    files = select(UploadRow.id).where(UploadRow.programme_id == programme_id, UploadRow.kind == "visits")
    for upload in session.scalars(
        files.where(UploadRow.id.in_(large), ~UploadRow.id.in_(select(PackRow.upload_id)))
    ).all():
        session.execute(insert(PackRow).values(upload_id=upload, data=_packed(entries[entries["upload"] == upload])))
