"""Answers that a page would otherwise work out again at each view."""

import threading
from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

Answer = TypeVar("Answer")

_MOST_KEPT = 64


class Remembered(Generic[Answer]):
    """The latest few, in this process. A key must change with everything that its answer depends on."""

    def __init__(self) -> None:
        self._kept: dict[Hashable, Answer] = {}
        self._keeping = threading.Lock()

    def get(self, key: Hashable, work_out: Callable[[], Answer]) -> Answer:
        with self._keeping:
            if key in self._kept:
                return self._kept[key]
        answer = work_out()
        with self._keeping:
            self._kept[key] = answer
            if len(self._kept) > _MOST_KEPT:
                del self._kept[next(iter(self._kept))]
        return answer
