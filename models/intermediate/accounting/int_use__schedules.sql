-- Projections, forecasts and stock-recruit curves.
with models as (
    select
        assessment,
        model,
        gear,
        source_model,
        null as life_history_model,
        first_biomass_t,
        runs.year,
        runs.run.first_recruit_year,
        runs.run.last_recruit_year,
        0 as first_age,
        true as is_projection
    from {{ ref('stg_projection__settings') }}
    left join {{ ref('int_projection__runs') }} as runs using (assessment, model)
    union all by name
    select assessment, model, gear, life_history_model, runs.year - 1 as year, first_age, false as is_projection
    from {{ ref('stg_forecast__settings') }}
    left join {{ ref('int_forecast__runs') }} as runs using (assessment, model)
    union all by name
    select
        assessment,
        model,
        gear,
        msy_gear,
        source_model,
        [pair.year for pair in fits.pairs] as paired_years,
        list_min([each.age for each in fits.state.at_age]) as first_age,
        true as is_projection
    from {{ ref('stg_stock_recruit__settings') }}
    left join {{ ref('int_stock_recruit__fits') }} as fits using (assessment, model)
),

readers as (
    select * replace (coalesce(msy_gear, '') as msy_gear)
    from models
    left join (
        select assessment, model, list((sex, age, coalesce(biology_year, 0))) as biology, list(age) as ages
        from (
            select assessment, model, sex, age, biology_year from {{ ref('int_schedules') }}
            union distinct
            select assessment, model, sex, age, biology_year from {{ ref('int_projection__schedules') }}
        )
        group by all
    )
        using (assessment, model)
    left join (
        select
            assessment,
            model,
            list(distinct coalesce(share_year, 0)) as share_years,
            list((fleet, curve_sex, age, coalesce(curve_year, 0))) as curves
        from {{ ref('int_projection__fleets') }}
        group by all
    )
        using (assessment, model)
),

projections as (
    select * from readers
    where is_projection
),

with_fleets as (
    select * from readers
    semi join {{ ref('stg_projection__settings') }} using (assessment, model)
),

forecasts as (
    select * from readers
    where not is_projection
)

{% set fitted = ('readers.source_model is not null', 'name', 'the projection starts from its source_model') %}
{{ use_of('biology_at_age', biology_series(), 'given.age', 'readers', [
    fitted,
    ('readers.life_history_model is not null', 'name', 'the model takes the curves of its life_history_model'),
    (
        'not list_contains(readers.biology, (given.sex, given.age, coalesce(given.year, 0)))',
        'minor', 'another row serves the last year'
    ),
    ('given.age < readers.first_age', 'minor', 'they are younger than first_age')
]) }}
union all
{{ use_of('selectivity_at_age', "concat_ws(' ', given.gear, nullif(given.sex, 'all'), 'ages')", 'given.age', 'readers',
    [
    (fitted[0] ~ ' and given.gear != readers.msy_gear', fitted[1], fitted[2]),
    ('readers.share_years is not null', 'name', 'the projection takes the fleets of fleet_shares'),
    (
        'given.gear != readers.gear and given.gear != readers.msy_gear',
        'minor', "they are not of the model's gear"
    ),
    ('not list_contains(readers.ages, given.age)', 'minor', "they are outside the model's ages")
]) }}
union all
{{ use_of('fleet_shares', 'given.fleet', 'given.year', 'with_fleets', [
    fitted, ('not list_contains(readers.share_years, coalesce(given.year, 0))', 'minor', "another year's shares serve")
]) }}
union all
{{ use_of('fleets_at_age', "concat_ws(' ', given.fleet, nullif(given.sex, 'all'), given.year, 'ages')", 'given.age',
    'with_fleets', [
    fitted,
    (
        'not list_contains(readers.curves, (given.fleet, given.sex, given.age, coalesce(given.year, 0)))',
        'minor', "another row serves, or they are outside the model's fleets or ages"
    )
]) }}
union all
{{ use_of('starting_numbers', "'ages'", 'given.age', 'projections', [
    fitted, ('readers.first_biomass_t is not null', 'name', 'the projection rebuilds its numbers from first_biomass_t')
]) }}
union all
{{ use_of('recruitment', "'recruits'", 'given.year', 'projections', [
    fitted,
    (
        'readers.first_biomass_t is null and given.year not between readers.first_recruit_year and readers.last_recruit_year',
        'minor', 'they are outside the years of recruitment that are averaged'
    ),
    ('not list_contains(readers.paired_years, given.year)', 'minor', "they are outside the curve's years, or have no spawners")
]) }}
union all
{{ use_of('spawning_stock', "'spawners'", 'given.year', '(select * from readers where paired_years is not null)', [
    fitted,
    ('not list_contains(readers.paired_years, given.year + readers.first_age)', 'minor', 'their recruits are not fitted')
]) }}
union all
{{ use_of('retention_at_weight', "'weights'", 'null', ref('stg_forecast__settings'), [
    ('readers.discard_mortality is null', 'name', 'the forecast has no setting discard_mortality')
]) }}
{% for table in ['compositions', 'composition_samples'] %}
    union all
    {{ use_of(table, composition_series(), 'given.year', 'forecasts', [
        (
            "(given.gear, given.kind, given.area) != (readers.gear, 'age', 'total')",
            'name', "they are not the whole stock's ages from the model's gear"
        ),
        ('given.year != readers.year', 'expected', 'only the latest year is used')
    ]) }}
{% endfor %}
