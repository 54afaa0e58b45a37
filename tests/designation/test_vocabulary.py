"""The lists of codes may use only the features and values that a spec has."""

import pytest

from borecode.designation import read, vocabulary
from borecode.designation.system import System
from borecode.designation.systems import SYSTEMS


def load(features, tmp_path, monkeypatch):
    (tmp_path / "codes").mkdir()
    header = "terminal,position,code,also,applies_to,features,meaning"
    (tmp_path / "codes" / "made_up.csv").write_text(f"{header}\nSUFFIX,cage,M,,,{features},a cage")
    monkeypatch.setattr(vocabulary, "SEEDS", tmp_path)
    return vocabulary.Vocabulary(["made_up"]).by_position["cage"][0].features


def test_values_take_their_features_type(tmp_path, monkeypatch):
    features = load("cage=brass;sealed=no;precision=4;pitch_mm=1.5", tmp_path, monkeypatch)
    assert features == {"cage": "brass", "sealed": False, "precision": "4", "pitch_mm": 1.5}


@pytest.mark.parametrize("misspelt", ["cgae=brass", "cage=bras", "sealed=true", "bore_mm=2O"])
def test_a_misspelling_is_refused(misspelt, tmp_path, monkeypatch):
    with pytest.raises(ValueError, match=misspelt):
        load(misspelt, tmp_path, monkeypatch)


@pytest.mark.parametrize("name", [name for name, system in SYSTEMS.items() if system.example])
def test_a_systems_example_is_read_and_written(name):
    typed, written = SYSTEMS[name].example
    assert read(typed).designation == written


def test_a_misspelt_setting_is_refused():
    with pytest.raises(ValueError, match="acme has no setting lay_out"):
        System("acme", {"lay_out": "{series}"})
