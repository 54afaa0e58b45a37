"""The base of every model that borecode hands out."""

from functools import cache

from pydantic import BaseModel, ConfigDict


class Model(BaseModel):
    # Deferred, so that a command builds only the models that it uses.
    model_config = ConfigDict(frozen=True, defer_build=True)

    def model_post_init(self, context: object) -> None:
        # Every field counts as set. A set of names for each model would double the caches' size.
        object.__setattr__(self, "__pydantic_fields_set__", _field_names(type(self)))

    def __eq__(self, other: object) -> bool:
        # Pydantic's own comparison is slow, and models are the keys of many caches.
        return type(other) is type(self) and self.__dict__ == other.__dict__


@cache
def _field_names(model: type[Model]) -> set[str]:
    return set(model.model_fields)
