PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed

.PHONY: build test lint reference bench docs examples clean

build: $(INSTALLED)  ## Build groundfish.duckdb and print the catch limits
	@$(BIN)/groundfish build

test: $(INSTALLED)  ## Run every test; those on agency data are skipped without ../shared
	$(BIN)/pytest -q -n 2 --dist loadfile --no-loadscope-reorder

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint --processes 2 models analyses tests/dbt

reference: $(INSTALLED)  ## Build the agency data in ../shared into build/reference.duckdb
	$(BIN)/python -m reference

bench: $(INSTALLED)  ## Time everything against its target
	$(BIN)/python -m benchmarks

docs: $(INSTALLED)  ## Rewrite the generated reference pages
	$(BIN)/python -m groundfish.manual

examples: $(INSTALLED)  ## Simulate the example_ assessments into seeds/ again
	$(BIN)/python -m groundfish.examples

clean:
	rm -rf build dist logs report target groundfish.duckdb

$(INSTALLED): pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "groundfish needs Python 3.11 or later. Try: make PYTHON=python3.11")'
	@echo "Installing into .venv; this takes a few minutes the first time."
	@$(PYTHON) -m venv .venv
	@$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev,spatial,mcmc]'
	@touch $@
