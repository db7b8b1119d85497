{{ parts_of('areas', 'habitat_km2', 'area', "''") }}
union all
{{ parts_of('tac_deductions', 'amount_t', 'deduction', "''") }}
union all
{{ parts_of(
    'compositions', 'value', 'bin', 'year',
    scope="concat_ws(' ', gear, nullif(sex, 'all'), kind || 's', 'in ' || nullif(area, 'total'))"
) }}
union all
{{ parts_of('starting_numbers', 'fish', 'age', 'sex') }}
union all
{{ parts_of('tag_releases', 'released', 'sex', 'year') }}
union all
{{ parts_of(
    'tag_recoveries', 'examined', 'day', 'sex', scope='year::varchar',
    rows='(select * replace (coalesce(day::varchar, date::varchar) as day) from ' ~ ref('stg_tag_recoveries') ~ ')'
) }}
union all
{{ parts_of('transects', 'length_m', 'transect', "''", scope="area || ' in ' || year") }}
union all
{{ parts_of('recreational_harvest', 'harvest_fish', 'area', 'year', scope='sector') }}
union all
{{ parts_of('subsistence_harvest', 'fish', 'area', 'year') }}
union all
{{ parts_of('incidental_landings', 'target_t', 'area', 'year') }}
union all
{{ parts_of(
    'sport_logbook', 'fish', 'management_unit', 'year || disposition',
    rows='(from ' ~ ref('int_sport__unit_logbook') ~ ' semi join (from ' ~ ref('stg_sport_units')
    ~ " where report_group is not null) using (assessment, management_unit) where species_group = 'total')"
) }}
union all
{{ parts_of('sport_estimates', 'fish', 'report_group', 'year', scope="species_group || ' ' || disposition") }}
