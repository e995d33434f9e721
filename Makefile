PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test lint benchmark reference

run: .venv/installed
	@$(BIN)/calcgraph run ogliolo

test: lint
	$(BIN)/pytest -q -n auto
	$(BIN)/calcgraph test

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports --no-cache
	$(BIN)/mypy

benchmark: .venv/installed-dev
	$(BIN)/python benchmarks/peers.py
	$(BIN)/python benchmarks/run.py

reference: .venv/installed
	$(BIN)/python docs/reference/generate.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@$(BIN)/python -m compileall -q calcgraph
	@touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@touch $@ .venv/installed
