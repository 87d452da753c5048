"""Python's garbage collector, during work that makes very many objects and frees them all at its end."""

import gc
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_MANY = 5_000_000  # new objects. It is not switched off, since such work may overlap for as long as a server runs

_before: list[tuple[int, int, int]] = []
_switching = threading.Lock()


@contextmanager
def rarely_collecting() -> Iterator[None]:
    """As a decorator it lasts until the function's objects are gone, so the collector never walks them."""
    with _switching:
        _before.append(gc.get_threshold())
        gc.set_threshold(_MANY)
    try:
        yield
    finally:
        with _switching:
            gc.set_threshold(*_before.pop())  # whichever thread ends last restores what the first one found
