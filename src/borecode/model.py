"""The base of every model that borecode hands out."""

from pydantic import BaseModel, ConfigDict


class Model(BaseModel):
    # Deferred, so that a command builds only the models that it uses.
    model_config = ConfigDict(frozen=True, defer_build=True)

    def __eq__(self, other: object) -> bool:
        # Pydantic's own comparison is slow, and models are the keys of many caches.
        return type(other) is type(self) and self.__dict__ == other.__dict__
