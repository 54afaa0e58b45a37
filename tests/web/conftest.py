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
from playwright.sync_api import sync_playwright

QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]


@pytest.fixture(scope="session")
def serving():
    """Starts a real `borecode serve`, and gives its address."""

    @contextmanager
    def start(*options, **environment):
        with subprocess.Popen(
            [sys.executable, "-m", "borecode", "serve", "--port", "0", *options],
            env=os.environ | environment,
            stdout=subprocess.PIPE,
            encoding="utf-8",
        ) as process:
            try:
                yield re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
            finally:
                process.send_signal(signal.SIGINT)
            assert process.wait(30) == 0

    return start


@pytest.fixture(scope="session")
def server_temp(tmp_path_factory):
    return tmp_path_factory.mktemp("server-temp")


@pytest.fixture(scope="session")
def server(serving, server_temp):
    with serving(TMPDIR=str(server_temp)) as address:
        yield address


@pytest.fixture(scope="session")
def connect(server):
    """Makes a client. They share one TLS context, which is slow to build."""
    context = httpx.create_ssl_context(trust_env=False)
    return partial(httpx.Client, base_url=server, timeout=120, trust_env=False, verify=context)


@pytest.fixture
def client(connect):
    with connect() as opened:
        yield opened


@pytest.fixture(scope="module")
def browser(lacking):
    chromium = shutil.which("chromium")
    if not chromium:
        lacking("the browser tests need chromium on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)


@pytest.fixture
def page(browser, server):
    """A page of Chromium, with JavaScript off."""
    with browser.new_context(base_url=server, java_script_enabled=False) as context:
        yield context.new_page()
