"""The standard streams and the signals, set up so that every command ends cleanly."""

import codecs
import errno
import io
import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import NoReturn, TextIO, cast

import click

_DISK_FULL = (errno.ENOSPC, errno.EFBIG, errno.EDQUOT)
_ON_WINDOWS = os.name == "nt"
# Ctrl-C, kill, a closed terminal and Ctrl-Break, as far as the system has them.
_STOP_SIGNALS = [
    each for each in signal.Signals if each.name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")
]


@contextmanager
def clean_exit() -> Iterator[None]:
    """Run the program so that it ends without a traceback. Streams and signals stay changed."""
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
        if _ON_WINDOWS and error.errno == errno.EINVAL and not error.filename:
            _fail(None)  # That is how Windows reports a closed pipe.
        disk_full = error.errno in _DISK_FULL and not error.filename
        _fail(f"cannot write the output: {error.strerror}" if disk_full else str(error))
    except MemoryError:
        _fail("there is not enough memory")


def _prepare_streams() -> None:
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:  # The caller closed it.
            setattr(sys, name, os.fdopen(os.open(os.devnull, os.O_RDWR), mode, closefd=False))
    for stream, errors in ((sys.stdout, "replace"), (sys.stderr, "backslashreplace")):
        if isinstance(stream, io.TextIOWrapper):
            # JSON is UTF-8 whatever the locale. Only a terminal keeps its own encoding.
            encoding = None if stream.isatty() else "utf-8"
            # Windows would make CR CR LF of the CR LF in a cell.
            stream.reconfigure(encoding=encoding, errors=errors, newline="\n")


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
    """Let a signal to stop raise KeyboardInterrupt, for work that must clear something away."""
    stopped = threading.Event()

    def interrupt(*_: object) -> NoReturn:
        import logging

        logging.disable()  # SQLAlchemy's pool logs a traceback when it is interrupted.
        stopped.set()
        raise KeyboardInterrupt

    with ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            for stop in _STOP_SIGNALS:
                if signal.getsignal(stop) is not signal.SIG_IGN:
                    stack.callback(signal.signal, stop, signal.signal(stop, interrupt))
        try:
            yield
        except Exception:
            if stopped.is_set():  # Pydantic, for one, wraps an interrupt in an error of its own.
                raise KeyboardInterrupt from None
            raise


def standard_input() -> TextIO:
    """Open standard input as UTF-8, or as the UTF-16 with a mark that PowerShell saves."""
    source = cast(io.RawIOBase, sys.stdin.buffer)
    buffer = source if isinstance(source, io.BufferedReader) else io.BufferedReader(source)
    is_wide = buffer.peek(2).startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return io.TextIOWrapper(buffer, "utf-16" if is_wide else "utf-8-sig", errors="replace")
