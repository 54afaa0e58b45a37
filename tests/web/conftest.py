import os
import re
import shutil
import signal
import subprocess
import sys
from contextlib import contextmanager
from functools import partial

import httpx
import pytest
from playwright.sync_api import expect, sync_playwright

QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]


@pytest.fixture(scope="session")
def open_client(ceiling_s):
    """Makes a client. They share one TLS context, which is slow to build."""
    return partial(
        httpx.Client,
        timeout=ceiling_s,
        trust_env=False,
        verify=httpx.create_ssl_context(trust_env=False),
        # The server closes an idle connection after 5 s, perhaps just as it is used again.
        limits=httpx.Limits(max_keepalive_connections=0),
    )


@pytest.fixture(scope="session")
def serving(open_client, patience, ceiling_s):
    """Starts a real `borecode serve`, and gives its address."""

    program = f"{patience}from borecode.cli import main; main()"

    @contextmanager
    def start(*options, **environment):
        with subprocess.Popen(
            [sys.executable, "-c", program, "serve", "--port", "0", *options],
            env=os.environ | environment,
            stdout=subprocess.PIPE,
            encoding="utf-8",
        ) as process:
            try:
                address = re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
                with open_client() as client:  # Once it answers, it is also ready for Ctrl-C.
                    client.get(f"{address}/static/icon.svg")
                yield address
            finally:
                process.send_signal(signal.SIGINT)
            assert process.wait(ceiling_s) == 0

    return start


@pytest.fixture(scope="session")
def server_temp(tmp_path_factory):
    return tmp_path_factory.mktemp("server-temp")


@pytest.fixture(scope="session")
def server(serving, server_temp):
    with serving(TMPDIR=str(server_temp)) as address:
        yield address


@pytest.fixture(scope="session")
def connect(open_client, server):
    return partial(open_client, base_url=server)


@pytest.fixture
def client(connect):
    with connect() as opened:
        yield opened


@pytest.fixture(scope="session")
def browser(lacking, ceiling_s):
    chromium = shutil.which("chromium")
    if not chromium:
        lacking("the browser tests need chromium on PATH")
    expect.set_options(timeout=ceiling_s * 1000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=chromium, args=QUIET, timeout=ceiling_s * 1000
        )


@pytest.fixture
def page(browser, server, ceiling_s):
    """A page of Chromium, with JavaScript off."""
    with browser.new_context(base_url=server, java_script_enabled=False) as context:
        context.set_default_timeout(ceiling_s * 1000)
        yield context.new_page()
