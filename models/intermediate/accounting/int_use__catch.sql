-- The catch marts show every row, so one that a model leaves out is no cause for a warning, unless it is newer.
with spans as (
    select assessment, model, first_year, last_year, 'expected' as kind_of_later
    from {{ ref('int_age_structured__spans') }}
    union all
    select assessment, model, min(year) as first_year, max(year) as last_year, 'newer' as kind_of_later
    from {{ ref('int_production__catches') }}
    group by all
    union all
    select
        assessment,
        model,
        if(settings.first_biomass_t is null, years.first_year, recruited.year) as first_year,
        years.last_year,
        'newer' as kind_of_later
    from {{ ref('int_projection__years') }} as years
    inner join {{ ref('int_projected_models') }} as settings using (assessment, model)
    left join (select assessment, min(year) as year from {{ ref('stg_recruitment') }} group by all) as recruited
        using (assessment)
),

given as (
    select assessment, model, 'catch' as input_table, year, is_own from {{ ref('int_model_catch') }}
    where source = 'input'
    union all
    select assessment, settings.model, 'catch_totals' as input_table, totals.year, true as is_own
    from {{ ref('stg_catch_totals') }} as totals
    inner join {{ ref('stg_production__settings') }} as settings using (assessment)
)

select
    assessment,
    given.input_table,
    'all fleets' as series,
    given.year as position,
    model,
    case
        when not given.is_own or given.year < spans.first_year then 'expected'
        when given.year > spans.last_year then spans.kind_of_later
    end as kind,
    case
        when not given.is_own then 'they are of another component or area'
        when given.year < spans.first_year then 'they are before the model''s first year'
        when given.year > spans.last_year then 'they are after the model''s last_year'
    end as reason,
    count(*) as n_rows
from given
inner join spans using (assessment, model)
group by all
