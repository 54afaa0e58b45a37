ifeq ($(OS),Windows_NT)
PYTHON ?= py
BIN := .venv/Scripts
else
PYTHON ?= python3
BIN := .venv/bin
endif

.PHONY: demo test test-lowest lint benchmark

demo: .venv/.installed
	$(BIN)/borecode lookup EX 50 /S/NS 7CE3 TDTM

test: .venv/.installed-test
	$(BIN)/pytest -n auto --dist worksteal

# The lowest versions that pyproject.toml allows, on the tests that lean most on the libraries.
LOWEST := .venv/lowest/$(notdir $(BIN))
test-lowest: | .venv/pyvenv.cfg
	$(PYTHON) -m venv .venv/lowest
	$(BIN)/python tools/lowest_versions.py > .venv/lowest/constraints.txt
	$(LOWEST)/python -m pip install --quiet --disable-pip-version-check \
		--constraint .venv/lowest/constraints.txt --editable ".[test]"
	$(LOWEST)/pytest -n auto --dist worksteal tests/tables tests/web/test_routes.py \
		tests/web/test_outages.py tests/database/test_database.py tests/database/test_upgrades.py \
		tests/cli/test_help.py tests/test_docs.py tests/test_public_names.py

lint: .venv/.installed-test .venv/.installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmark: .venv/.installed
	$(BIN)/python benchmarks/run.py

.venv/pyvenv.cfg:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | .venv/pyvenv.cfg
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[web]"
	touch $@

.venv/.installed-%: pyproject.toml | .venv/pyvenv.cfg
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[$*]"
	touch $@
