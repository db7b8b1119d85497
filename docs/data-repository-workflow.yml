# For a repository of input tables in the folder data/. Copy this file to .github/workflows/assess.yml, and fill in
# GROUNDFISH_URL and GROUNDFISH_TAG. They stand here because a pull request from a fork gets no repository variables.
name: Assess

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

env:
  GROUNDFISH_URL: ""  # the git address of groundfish
  GROUNDFISH_TAG: ""  # a tag, branch or commit
  DATA: data
  FAIL_ABOVE_PERCENT: 20

defaults:
  run:
    shell: bash

jobs:
  assess:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/checkout@v6
        if: github.event_name == 'pull_request'
        with:
          ref: ${{ github.event.pull_request.base.sha }}
          path: base
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Install
        run: |
          source="$RUNNER_TEMP/groundfish"
          git clone --quiet "${GROUNDFISH_URL:?Fill it in at the top of the workflow file}" "$source"
          git -C "$source" checkout --quiet "${GROUNDFISH_TAG:?Fill it in at the top of the workflow file}"
          pip install --constraint "$source/constraints.txt" "${source}[spatial,mcmc]"
      - name: Build
        run: |
          groundfish build --data "$DATA" --strict
          groundfish report
      - name: Compare with the base
        if: github.event_name == 'pull_request'
        run: |
          if [ ! -e "base/$DATA" ]; then
            echo "::warning::The base has no $DATA, so no limit was compared."
            echo "The base has no $DATA, so no limit was compared." >> "$GITHUB_STEP_SUMMARY"
            exit 0
          fi
          # Without --strict, since a pull request may be what mends or accepts a warning.
          if ! groundfish build --data "base/$DATA" --db base.duckdb > "$RUNNER_TEMP/base.log" 2>&1; then
            echo "::error::The base cannot be built, so no limit was compared. The summary says why."
            {
              printf 'The base cannot be built, so no limit was compared. Review the limits in the report.\n\n'
              sed 's/^/    /' "$RUNNER_TEMP/base.log"
            } >> "$GITHUB_STEP_SUMMARY"
            exit 1
          fi
          status=0
          groundfish diff base.duckdb groundfish.duckdb --format markdown --fail-above "$FAIL_ABOVE_PERCENT" \
            | tee -a "$GITHUB_STEP_SUMMARY" || status=$?
          echo >> "$GITHUB_STEP_SUMMARY"
          groundfish bridge base.duckdb groundfish.duckdb --format markdown | tee -a "$GITHUB_STEP_SUMMARY"
          exit "$status"
      - uses: actions/upload-artifact@v6
        if: always()
        with:
          name: results
          path: |
            groundfish*.duckdb
            report/
