name: team
version: "1.0.0"
profile: team

flags:
  require_ref_searches_node_package_before_root: true
  send_anonymous_usage_stats: false

# Each of groundfish's input tables, and the model or seed of this project that fills it.
vars:
  groundfish_inputs:
    assessments: stocks
    catch: yearly_catch
    survey_indices: trawl_index
    models: stock_models
    components: stock_tiers

# This stands in for whatever loads a real team's sources.
on-run-start:
  - create schema if not exists raw
  - create table if not exists raw.catch as from 'warehouse/catch.csv'
  - create table if not exists raw.trawl_survey as from 'warehouse/trawl_survey.csv'
