-- One row per assessment and input table that it has rows in. dbt must see each name as it parses, so they are listed.
{% set tables = [
    'accepted_warnings', 'age_length', 'ageing_error', 'areas', 'assessments', 'biology_at_age', 'catch',
    'catch_totals', 'complex_catch', 'components', 'composition_samples', 'compositions', 'cpue_records',
    'cpue_terms', 'detection_functions', 'detections', 'external_index_fits', 'external_likelihoods',
    'external_series', 'fish_records', 'fleet_shares', 'fleets_at_age', 'future_catch', 'gear_years', 'gears',
    'habitat_sets', 'habitat_shapes', 'incidental_landings', 'likelihood_weights', 'maturity_samples',
    'mean_weights', 'models', 'parameter_rules', 'part_year_catch', 'past_limits', 'published_values',
    'recreational_harvest', 'recreational_species', 'recruitment', 'retention_at_weight', 'selectivity_at_age',
    'selectivity_at_length', 'setline_sets', 'settings', 'spawning_stock', 'sport_borrowed_shares', 'sport_catch',
    'sport_closures', 'sport_groups', 'sport_logbook', 'sport_mail_survey', 'sport_mean_shares',
    'sport_port_samples', 'sport_port_weights', 'sport_species', 'sport_stat_areas', 'sport_units',
    'sport_weighted_shares', 'sport_weights', 'starting_numbers', 'stated_assumptions', 'subsistence_harvest',
    'survey_indices', 'tac_allocations', 'tac_deductions', 'tag_lengths', 'tag_recoveries', 'tag_releases',
    'tracks', 'transects'
] %}
select
    assessment,
    input_table,
    count(*) as rows_given
from (
    {% for table in tables %}
        select assessment, '{{ table }}' as input_table from {{ ref(table) }}
        {{ "union all" if not loop.last }}
    {% endfor %}
)
group by all
