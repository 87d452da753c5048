"""Who was merged into whom, for sites and teams alike."""

from collections.abc import Hashable, Iterator
from typing import Generic, TypeVar

Key = TypeVar("Key", bound=Hashable)


class Merges(Generic[Key]):
    def __init__(self) -> None:
        self._into: dict[Key, tuple[Key, int]] = {}

    def add(self, one: Key, into: Key, after_upload: int) -> None:
        one, into = self.survivor(one), self.survivor(into)
        if one != into:
            self._into[one] = into, after_upload

    def _steps(self, key: Key) -> Iterator[tuple[Key, int]]:
        while key in self._into:
            yield self._into[key]
            key = self._into[key][0]

    def survivor(self, key: Key) -> Key:
        return [(key, 0), *self._steps(key)][-1][0] if key in self._into else key

    def since(self, key: Key) -> int:
        """The newest upload at the time when it became part of its survivor."""
        return max(upload for _into, upload in self._steps(key)) if key in self._into else 0
