import json

import pytest
from click.testing import CliRunner

from borecode.cli import main


@pytest.fixture
def run():
    """Run the command line in this process."""

    def invoke(*arguments, stdin=None):
        words = [str(argument) for argument in arguments]
        return CliRunner().invoke(
            main, words, input=stdin, catch_exceptions=False, prog_name="borecode"
        )

    return invoke


@pytest.fixture
def run_json(run):
    """The objects that a command prints with --format json."""

    def invoke(*arguments, stdin=None):
        output = run(*arguments, "--format", "json", stdin=stdin).stdout
        return [json.loads(line) for line in output.splitlines()]

    return invoke
