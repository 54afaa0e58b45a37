import os
import re
import signal
import subprocess
import sys
from functools import partial

import httpx
import pytest


@pytest.fixture(scope="session")
def server_temp(tmp_path_factory):
    return tmp_path_factory.mktemp("server-temp")


@pytest.fixture(scope="session")
def server(server_temp):
    """The address of a real `borecode serve`."""
    with subprocess.Popen(
        [sys.executable, "-m", "borecode", "serve", "--port", "0"],
        env=os.environ | {"TMPDIR": str(server_temp)},
        stdout=subprocess.PIPE,
        encoding="utf-8",
    ) as process:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
        finally:
            process.send_signal(signal.SIGINT)
        assert process.wait(30) == 0


@pytest.fixture(scope="session")
def connect(server):
    """Makes a client. They share one TLS context, which is slow to build."""
    context = httpx.create_ssl_context(trust_env=False)
    return partial(httpx.Client, base_url=server, timeout=120, trust_env=False, verify=context)


@pytest.fixture
def client(connect):
    with connect() as opened:
        yield opened
