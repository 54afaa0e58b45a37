"""A cache for where `functools.lru_cache` does not fit, because the key is not the arguments."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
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


class Frozen(dict[Key, Value]):
    """A dictionary that cannot be changed. As the key of a cache it equals only itself."""

    __hash__, __eq__ = object.__hash__, object.__eq__  # type: ignore[assignment]
    __setitem__ = __delitem__ = __ior__ = pop = popitem = clear = update = setdefault = None  # type: ignore[assignment]


def group_by(values: Iterable[Value], key: Callable[[Value], Key]) -> Mapping[Key, Sequence[Value]]:
    """The values by their keys, frozen so that a cache may hand them out."""
    groups: dict[Key, list[Value]] = {}
    for value in values:
        groups.setdefault(key(value), []).append(value)
    return Frozen({key: tuple(group) for key, group in groups.items()})
