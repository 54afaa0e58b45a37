"""A saved parser is a pickle, so it is loaded only from where nobody else can write."""

import os

import pytest

from borecode.designation import parsers

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs the owners and modes of POSIX")


class NoWords:
    def terminals(self, grammar):
        return 'start: "A"\n'


@pytest.mark.parametrize("opening", [None, "folder", "file", "owner"])
def test_only_a_private_cache_is_loaded(tmp_path, monkeypatch, opening):
    folder, loaded = tmp_path / "cache", []
    monkeypatch.setattr(parsers, "user_cache_path", lambda _: folder)
    monkeypatch.setattr(parsers.Lark, "load", loaded.append)
    parsers.build_parser(["tiny"], NoWords())
    if opening == "owner":
        monkeypatch.setattr(os, "geteuid", lambda: folder.stat().st_uid + 1)
    elif opening:
        (folder if opening == "folder" else folder / "tiny.lalr").chmod(0o770)
    parsers.build_parser(["tiny"], NoWords())
    assert len(loaded) == (opening is None)
