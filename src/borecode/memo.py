"""A cache for where `functools.lru_cache` does not fit, because the key is not the arguments."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import TypeVar

Key = TypeVar("Key", bound=Hashable)
Value = TypeVar("Value")


class Memo(dict[Key, Value]):
    """A dictionary that empties itself when it is full."""

    def __init__(self, size: int) -> None:
        self._size = size

    def put(self, key: Key, value: Value) -> Value:
        if len(self) >= self._size:
            self.clear()
        self[key] = value
        return value


def group_by(values: Iterable[Value], key: Callable[[Value], Key]) -> Mapping[Key, Sequence[Value]]:
    """The values by their keys, frozen so that a cache may hand them out."""
    groups: dict[Key, list[Value]] = {}
    for value in values:
        groups.setdefault(key(value), []).append(value)
    return MappingProxyType({key: tuple(group) for key, group in groups.items()})
