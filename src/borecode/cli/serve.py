"""The serve command."""

import errno
import ipaddress
import socket

import click

from borecode.cli.context import open_catalogue
from borecode.cli.process import tidying_up
from borecode.errors import InputError

_EXTRA = ("fastapi", "jinja2", "python_multipart", "uvicorn")


@click.command()
@click.option("--host", default="127.0.0.1", help="The address to listen on. Default: 127.0.0.1.")
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, metavar="PORT", help="Default: 8000."
)
@click.option(
    "--prefix",
    default="",
    metavar="PATH",
    help="What a proxy leaves in front of each path, such as /bearings. Default: nothing.",
)
def serve(host: str, port: int, prefix: str) -> None:
    """Give the same answers in a browser.

    \b
    Example:
      borecode serve --port 8080
    """
    from importlib.util import find_spec

    if not all(map(find_spec, _EXTRA)):
        raise InputError('the page needs the extra web: in a clone, run pip install ".[web]"')
    import uvicorn

    from borecode.web.app import create_app
    from borecode.web.sent_list import MAX_PACKED_BYTES

    with _listen(host, port) as listener:
        app = create_app(open_catalogue(), prefix)
        # A download link holds its whole list, and only h11 can be told to take so long a one.
        config = uvicorn.Config(
            app, log_level="warning", http="h11", h11_max_incomplete_event_size=MAX_PACKED_BYTES
        )
        address, port = listener.getsockname()[:2]
        if not ipaddress.ip_address(address).is_loopback:
            warning = "Warning: there is no log-in. Anyone who can reach this address can use it."
            click.echo(warning, err=True)
        shown = f"[{address}]" if ":" in address else address
        click.echo(f"Serving on http://{shown}:{port}/ (Ctrl-C stops it)")
        try:
            with tidying_up():
                uvicorn.Server(config).run([listener])
        except KeyboardInterrupt:
            click.echo("Stopped.")


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise InputError(f"port {port} is in use: choose another with --port") from None
        raise InputError(
            f"cannot listen on {host}, port {port}: {error.strerror}: check --host and --port"
        ) from None
