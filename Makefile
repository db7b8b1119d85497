PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed
TOOLS := .venv/.tools
# Two of the built-in assessments need these.
EXTRAS := spatial,mcmc

# uv installs several times faster than pip, but knows nothing of an index that pip is set to use.
install = { ! $(BIN)/pip config list | grep -q '\.index-url=' \
	&& $(BIN)/pip install --quiet --no-compile --constraint constraints.txt uv \
	&& $(BIN)/uv pip install --quiet --python $(BIN)/python $(1); } \
	|| $(BIN)/pip install --quiet --no-compile $(1)

.PHONY: build test lint reference bench docs examples clean

build: $(INSTALLED)  ## Build groundfish.duckdb and print the catch limits
	@$(BIN)/groundfish build

test: $(TOOLS)  ## Run every test; those on agency data are skipped without ../shared
	$(BIN)/pytest -q -n 2 --dist loadfile --no-loadscope-reorder

lint: $(TOOLS)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint --processes 2 models analyses tests/dbt

reference: $(INSTALLED)  ## Build the agency data in ../shared into build/reference.duckdb
	$(BIN)/python -m reference

bench: $(TOOLS)  ## Time everything against its target
	$(BIN)/python -m benchmarks

docs: $(INSTALLED)  ## Rewrite the generated reference pages
	$(BIN)/python -m groundfish.manual

examples: $(INSTALLED)  ## Simulate the example_ assessments into seeds/ again
	$(BIN)/python -m groundfish.examples

clean:
	rm -rf build dist logs report target groundfish.duckdb

$(INSTALLED): pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(0 if (3, 11) <= sys.version_info < (3, 14) else "groundfish needs Python 3.11, 3.12 or 3.13. Try: make PYTHON=python3.13")'
	@echo "Installing into .venv."
	@$(PYTHON) -m venv .venv
	@$(call install,--constraint constraints.txt --editable '.[$(EXTRAS)]')
	@touch $@

$(TOOLS): $(INSTALLED) tests/old_duckdb.py
	@echo "Installing the tools for tests."
	@$(call install,--constraint constraints.txt --editable '.[dev]')
	@$(BIN)/python tests/old_duckdb.py
	@touch $@
