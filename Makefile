PYTHON ?= python3
BIN := .venv/bin
# pip compiles what it installs, but not an editable install, and Python may be set not to keep what it compiles.
COMPILE := $(BIN)/python -m compileall -q fmu_src harness

.PHONY: demo test test-all lint generate benchmarks release

demo: .venv/installed
	$(BIN)/chtc run

test: .venv/installed-dev
	$(BIN)/pytest -n auto -q

test-all: .venv/installed-dev
	$(BIN)/pytest -n auto -q -m ""

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

generate: .venv/installed
	$(BIN)/python tools/generate.py

benchmarks: .venv/installed-dev
	$(COMPILE)
	for name in calls commands growth sweep idf; do PYTHONPATH=tests $(BIN)/python benchmarks/$$name.py || exit; done

release: .venv/installed-dev
	$(BIN)/chtc build --all --out dist/pythonfmu
	$(BIN)/chtc build --all --native --platforms linux64,win64,darwin64 --out dist/native
	$(BIN)/chtc modelica --out dist/modelica
	$(BIN)/python -m build

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	$(COMPILE)
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[test,lint]"
	$(COMPILE)
	touch $@ .venv/installed
