select
    assessment,
    model,
    'weight_above_one' as code,
    (assessment, model) in (select (assessment, model) from {{ ref('int_limit_models') }}) as is_serious,
    'settings: reweighting' as place,
    'Reweighting gives more than the input sample size to '
    || string_agg(
        components.component || ' (' || round(components.weight, 2)
        || ')', ', ' order by components.component
    )
    || '. The setting most_weight caps it.' as message
from {{ ref('likelihood_components') }} as components
inner join {{ ref('stg_age_structured__settings') }} as settings using (assessment, model)
where settings.reweighting != 'none' and components.mean_sample_size is not null and components.weight > 1
group by assessment, model

union all
select
    assessment,
    forecasts.model,
    'newest_data_left_out' as code,
    true as is_serious,
    'tag_releases: ' || max(tags.year) as place,
    'The forecast starts from ' || (forecasts.year - 1) || ', the last year with ages. The tagging of '
    || max(tags.year) || ' is not used until its ages are given.' as message
from {{ ref('int_forecast__runs') }} as forecasts
inner join {{ ref('stg_forecast__settings') }} as settings using (assessment, model)
inner join {{ ref('mark_recapture') }} as tags using (assessment)
where tags.model = settings.abundance_model and tags.year >= forecasts.year
group by assessment, forecasts.model, forecasts.year

union all
select
    assessment,
    null as model,
    'unusual_value' as code,
    true as is_serious,
    input_table || ': ' || parameter as place,
    'The value of ' || {{ shown('min(value)') }} || ' for ' || parameter || ' is unlikely. Check its unit.' as message
from (
    select assessment, 'parameter_rules' as input_table, parameter, unnest([start, prior_mean]) as value
    from {{ ref('stg_parameter_rules') }}
    union all
    select assessment, 'gears' as input_table, 'q[' || gear || ']' as parameter, catchability as value
    from {{ ref('stg_gears') }}
)
where
    (parameter = 'natural_mortality' and value not between 0.005 and 1.5)
    -- A survey of absolute size sees about the whole stock.
    or (value not between 0.02 and 20 and (assessment, parameter) in (
        select (assessment, 'q[' || survey || ']') from {{ ref('int_indices') }}
        where unit in ('t', 'fish', 'fish_per_km2')
    ))
group by assessment, input_table, parameter
