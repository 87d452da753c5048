"""Answers that a page would otherwise work out again at each view."""

import threading
from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

Answer = TypeVar("Answer")

_MOST_KEPT = 64


class Remembered(Generic[Answer]):
    """The latest few, in this process. Between them, `key` and `given` hold all that an answer depends on."""

    def __init__(self) -> None:
        self._kept: dict[Hashable, tuple[object, Answer]] = {}
        self._keeping = threading.Lock()

    def get(self, key: Hashable, work_out: Callable[[], Answer], given: object = None) -> Answer:
        """`given` is for large records. It is compared, which costs nothing where they are the same objects."""
        with self._keeping:
            kept = self._kept.get(key)
        if kept and kept[0] == given:
            return kept[1]
        answer = work_out()
        with self._keeping:
            self._kept[key] = given, answer
            if len(self._kept) > _MOST_KEPT:
                del self._kept[next(iter(self._kept))]
        return answer
