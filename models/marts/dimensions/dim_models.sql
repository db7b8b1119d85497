with methods (method, method_name) as (
    values
    ('age_length_key', 'Age-length key'),
    ('age_readers', 'Ageing error from paired readings'),
    ('age_structured', 'Age-structured model'),
    ('area_rates', 'Reference rates over areas'),
    ('cpue', 'Standardised catch per unit effort'),
    ('distance', 'Line transects'),
    ('forecast', 'Forecast from an abundance estimate'),
    ('habitat_biomass', 'Density times habitat'),
    ('habitat_map', 'Habitat map'),
    ('life_history', 'Life history from fish records'),
    ('mark_recapture', 'Mark-recapture'),
    ('production', 'Surplus production model'),
    ('projection', 'Projection'),
    ('random_walk', 'Random-walk smoother'),
    ('removals', 'Other removals'),
    ('setline', 'Setline survey index'),
    ('sport', 'Sport fishery reconstruction'),
    ('stock_recruit', 'Stock-recruit curve'),
    ('traits', 'Given life-history traits')
)

select
    assessment,
    model,
    coalesce(models.name, {{ in_words('model') }}) as model_name,
    method,
    coalesce(methods.method_name, {{ in_words('method') }}) as method_name,
    setters.model is not null as sets_limit,
    behind.model is not null as is_behind_limit
from {{ ref('stg_models') }} as models
left join methods using (method)
left join (select distinct assessment, model from {{ ref('stg_components') }} where option = 'recommended') as setters
    using (assessment, model)
left join {{ ref('int_limit_models') }} as behind using (assessment, model)
order by all
