PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
READY := $(VENV)/.installed
READY_TO_DEVELOP := $(VENV)/.installed-dev

.PHONY: demo test lint generated bench clean

demo: $(READY)
	$(BIN)/techfile assess examples/hot-tapping-drill.yaml -o out

test: $(READY_TO_DEVELOP)
	$(BIN)/python -m pytest --numprocesses auto --dist worksteal

lint: $(READY_TO_DEVELOP)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

generated: $(READY_TO_DEVELOP)
	$(BIN)/python docs/generate.py
	$(BIN)/python -m techfile.locale.extract

bench: $(READY_TO_DEVELOP)
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable ".[bench]"
	$(BIN)/python benchmarks/run.py

clean:
	rm -rf $(VENV) out dist

$(READY): pyproject.toml constraints.txt
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable .
	$(BIN)/python -m compileall -q techfile
	touch $@

$(READY_TO_DEVELOP): $(READY)
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable ".[dev]"
	@$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable ".[rete]" \
		|| echo "The second engine could not be built, as it needs a C compiler. Its tests will be skipped."
	touch $@
