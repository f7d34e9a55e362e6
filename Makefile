PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m uv pip install --quiet --python $(BIN)/python --constraint constraints.txt

.PHONY: lab app test lint notebooks media bench binder constraints

lab: .venv/installed
	$(BIN)/causalorder lab notebooks $(ARGS)

app: .venv/installed
	$(BIN)/causalorder app $(ARGS)

test: .venv/installed-test
	$(BIN)/python tests/lab.py
	$(BIN)/python -m pytest -n 2 --dist loadfile $(ARGS)

lint: .venv/installed-test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict causalorder

notebooks: .venv/installed-test
	PYTHONPATH=tests $(BIN)/python docs/refresh.py $(ONLY)

media: .venv/installed-test
	PYTHONPATH=tests $(BIN)/python docs/refresh.py media

bench: .venv/installed-bench
	PYTHONPATH=tests $(BIN)/python -m benchmarks "$(NETWORKS)" $(ONLY)

binder:
	$(PYTHON) docs/binder_links.py $(REPO)

constraints: .venv/installed
	$(BIN)/python -m uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate \
		--upgrade --extra test pyproject.toml --output-file constraints.txt

.venv/created:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Needs Python 3.11 or later: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet uv
	touch $@

.venv/installed: .venv/created pyproject.toml constraints.txt
	$(INSTALL) --editable .
	touch $@

.venv/installed-%: .venv/created pyproject.toml constraints.txt
	$(INSTALL) --editable '.[$*]'
	touch $@
