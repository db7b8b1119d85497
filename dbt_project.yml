name: groundfish
version: "0.1.0"
config-version: 2
profile: groundfish
require-dbt-version: ">=1.11.0"

test-paths: [tests/dbt]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false

on-run-start: "{{ start_run() }}"
on-run-end: "{{ record_run(results) }}"

seeds:
  +schema: raw

models:
  groundfish:
    staging:
      +schema: staging
      +materialized: view
    # Whatever calls a UDF must be a table, or a reader without Python could not open it.
    intermediate:
      +schema: intermediate
      +materialized: table
    marts:
      +schema: marts
      +materialized: table
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}

# A test selects a message for each fault, and fails with those messages rather than with their count.
data_tests:
  +fail_calc: "case when count(*) > 0 then error(string_agg(message, chr(10) order by message)) else 0 end"
