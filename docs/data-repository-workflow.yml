# For a repository of input tables in the folder data/. Copy this file to .github/workflows/assess.yml, and set the
# repository variable GROUNDFISH to what pip should install: git+ followed by the address of groundfish, at a tag.
name: Assess

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

env:
  DATA: data
  FAIL_ABOVE_PERCENT: 20

defaults:
  run:
    shell: bash

jobs:
  assess:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        if: github.event_name == 'pull_request'
        with:
          ref: ${{ github.event.pull_request.base.sha }}
          path: base
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Install
        env:
          GROUNDFISH: ${{ vars.GROUNDFISH }}
        run: pip install "${GROUNDFISH:?Set the repository variable GROUNDFISH}"
      - name: Build
        run: |
          groundfish build --data "$DATA"
          groundfish report
      - name: Compare with the base
        if: github.event_name == 'pull_request'
        run: |
          if groundfish build --data "base/$DATA" --db base.duckdb; then
            groundfish diff base.duckdb groundfish.duckdb --format markdown --fail-above "$FAIL_ABOVE_PERCENT" \
              | tee -a "$GITHUB_STEP_SUMMARY"
          else
            echo "The base does not build, so there is nothing to compare with." >> "$GITHUB_STEP_SUMMARY"
          fi
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: results
          path: |
            groundfish*.duckdb
            report/
