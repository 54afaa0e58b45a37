"""Reading a database's path or URL, and showing it without its password.

A password that lands in the wrong part of a URL would be shown as a host or a file. So whatever
can be read in two ways is refused, and no message here repeats what was given.
"""

import os
import re
from urllib.parse import unquote

from sqlalchemy import URL, make_url
from sqlalchemy.exc import ArgumentError

from borecode.errors import CatalogueError

IN_MEMORY = URL.create("sqlite", database=":memory:")

_MALFORMED = (
    "the database URL is malformed: write postgresql://USER:PASSWORD@HOST:PORT/NAME or "
    "sqlite:///PATH, and in a name or password write %40 for @, %2F for /, %3F for ? and %26 for &"
)
_PASSWORD_OPTION = re.compile(r"password\s*=", re.IGNORECASE)
# A scheme or a login before the first slash. One letter and a colon is a Windows drive.
_MEANT_AS_URL = re.compile(r"\s*postgres[\w+]*(:|//)|[^/\\]{2,}:.*@", re.IGNORECASE)
_AT_MOST_ONE_LOGIN = re.compile(r"[\w+]+://([^@/?]*@)?[^@]*")
_SHOWN_OPTIONS = ("host", "hostaddr", "port", "dbname", "user", "service")


def read_url(given: str) -> URL:
    if "://" not in given:
        if _MEANT_AS_URL.match(given) or _PASSWORD_OPTION.search(given):
            raise CatalogueError(_MALFORMED)
        return URL.create("sqlite", database=os.path.expanduser(given))  # noqa: PTH111
    try:
        url = make_url(given)
    except (ArgumentError, ValueError):
        raise CatalogueError(_MALFORMED) from None
    backend = url.get_backend_name()
    if backend == "sqlite":
        if url.username or url.password or url.host or url.port:
            raise CatalogueError(_MALFORMED)
        # SQLAlchemy itself decodes the path only from version 2.1.
        path = unquote(given.partition(":///")[2].partition("?")[0])
        return url.set(drivername="sqlite", database=path) if path else IN_MEMORY
    if backend not in ("postgres", "postgresql"):
        raise CatalogueError(f"{backend} is not supported: use SQLite or PostgreSQL")
    if not _AT_MOST_ONE_LOGIN.fullmatch(given) or _has_stray_text(url):
        raise CatalogueError(_MALFORMED)
    # SQLAlchemy masks a password only in the user part.
    password = url.normalized_query.get("password", [url.password])[-1]
    url = url.difference_update_query(["password"])
    return url.set(drivername="postgresql+psycopg", password=password)


def _has_stray_text(url: URL) -> bool:
    query = url.normalized_query
    options = (value for name in query if "password" not in name for value in query[name])
    parts = " ".join(filter(None, (url.username, url.host, url.database, *options)))
    return not parts.isprintable() or bool(_PASSWORD_OPTION.search(parts))


def describe(url: URL) -> str:
    """Where a database is, for a message.

    >>> describe(read_url("postgres://ann:secret@plant/parts?sslpassword=secret"))
    'postgresql://ann@plant/parts'
    """
    if url.get_backend_name() == "sqlite":
        return str(url.database)
    place = URL.create("postgresql", url.username, None, url.host, url.port, url.database)
    shown = {name: value for name, value in url.query.items() if name in _SHOWN_OPTIONS}
    return str(place.update_query_dict(shown))
