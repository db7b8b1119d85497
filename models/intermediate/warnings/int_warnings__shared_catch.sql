select
    assessment,
    null::varchar as model,
    'unknown_component' as code,
    true as is_serious,
    'catch: no component' as place,
    'Catch with no component is taken in full by the models of '
    || string_agg(distinct assessed, ' and of ' order by assessed)
    || '. Give each row its component.' as message
from {{ ref('int_model_catch') }} as catch
inner join (
    select assessment, model, min(component) as assessed from {{ ref('stg_components') }}
    where option = 'recommended'
    group by all
)
    using (assessment, model)
where catch.component is null and catch.is_own and catch.catch_t > 0
group by assessment, catch.area
having count(distinct assessed) > 1
qualify row_number() over (partition by assessment order by catch.area) = 1
