"""The standard streams and the signals, set up so that every command ends cleanly."""

import errno
import io
import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import NoReturn, TextIO

import click

_NO_ROOM = (errno.ENOSPC, errno.EFBIG, errno.EDQUOT)


@contextmanager
def clean_ending() -> Iterator[None]:
    """Around the whole program. What it changes stays changed."""
    # Python's own handler waits for SQLite to return, and raises in the midst of any import.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    _prepare_streams()
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except BrokenPipeError:
        _fail(None)
    except OSError as error:
        no_room = error.errno in _NO_ROOM and not error.filename
        _fail(f"cannot write the output: {error.strerror}" if no_room else str(error))
    except MemoryError:
        _fail("there is not enough memory")


def _prepare_streams() -> None:
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:  # The caller closed it.
            setattr(sys, name, os.fdopen(os.open(os.devnull, os.O_RDWR), mode, closefd=False))
    if isinstance(sys.stdout, io.TextIOWrapper):
        # JSON is UTF-8 whatever the locale. Only a terminal keeps its own encoding.
        sys.stdout.reconfigure(encoding=None if sys.stdout.isatty() else "utf-8", errors="replace")


def _fail(message: str | None) -> NoReturn:
    if message:
        with suppress(OSError):
            click.ClickException(message).show()
    # Or Python would try the failed write again as it exits.
    for descriptor in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)
    sys.exit(1)


@contextmanager
def tidying_up() -> Iterator[None]:
    """Let Ctrl-C and `kill` raise KeyboardInterrupt, for work that must clear something away."""
    with ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            for stop in (signal.SIGINT, signal.SIGTERM):
                if signal.getsignal(stop) is not signal.SIG_IGN:
                    stack.callback(signal.signal, stop, signal.signal(stop, _interrupt))
        yield


def _interrupt(*_: object) -> NoReturn:
    import logging

    logging.disable()  # SQLAlchemy's pool logs a traceback when it is interrupted.
    raise KeyboardInterrupt


def standard_input() -> TextIO:
    return io.TextIOWrapper(sys.stdin.buffer, encoding="utf-8-sig", errors="replace")
