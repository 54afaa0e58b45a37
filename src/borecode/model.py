"""The base of every model that borecode hands out."""

from pydantic import BaseModel, ConfigDict


class Model(BaseModel):
    # Deferred, so that a command builds only the models that it uses.
    model_config = ConfigDict(frozen=True, defer_build=True)
