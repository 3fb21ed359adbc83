PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt
export NO_MKDOCS_2_WARNING := 1

.PHONY: serve site schemas test test-quick test-install test-lowest lint lint-scripts bench

serve: .venv/.run
	$(BIN)/mkdocs serve

site: .venv/.run
	$(BIN)/mkdocs build --strict

schemas: .venv/.run
	$(BIN)/notices schema > notice.schema.json
	$(BIN)/python -m tests.site.schemas

test: .venv/.dev
	$(BIN)/python -m compileall -q plugin
	$(BIN)/pytest --numprocesses auto --dist worksteal

test-quick: .venv/.dev
	$(BIN)/pytest --numprocesses auto -m 'not slow and not install'

test-install: .venv/.dev
	$(BIN)/pytest --numprocesses 2 -m install

lint: .venv/.dev lint-scripts
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

lint-scripts: node_modules/.package-lock.json
	node node_modules/eslint/bin/eslint.js .

bench: .venv/.bench
	$(BIN)/python -m benchmarks $(ARGS)

.venv/.run: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(INSTALL) --editable .
	touch $@

.venv/.dev: .venv/.run
	$(INSTALL) --editable '.[dev]'
	touch $@

node_modules/.package-lock.json: package-lock.json
	npm ci --engine-strict --loglevel error --no-audit --no-fund

.venv/.bench: .venv/.dev
	$(INSTALL) --editable '.[dev,bench]'
	touch $@

# The quick tests and the earlier releases' sites, with each dependency at the lowest version that pyproject.toml allows.
# The tools go in first, at their tested versions: asked for both at once, pip searches for many minutes.
LOWEST := .venv/lowest/bin/python
test-lowest:
	$(PYTHON) -m venv --clear .venv/lowest
	$(LOWEST) -m pip install --quiet --constraint constraints.txt --editable '.[dev]'
	$(LOWEST) -c 'import tomllib; print(*tomllib.load(open("pyproject.toml", "rb"))["project"]["dependencies"], sep="\n")' \
		| sed 's/>=/==/' > .venv/lowest/requirements.txt
	$(LOWEST) -m pip install --quiet --no-warn-conflicts --requirement .venv/lowest/requirements.txt
	$(LOWEST) -m pytest --numprocesses auto -m 'not slow and not install'
	$(LOWEST) -m pytest --numprocesses auto --dist loadfile tests/release_1 tests/release_2
