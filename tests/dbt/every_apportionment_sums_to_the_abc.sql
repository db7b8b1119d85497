with sums as (
    select assessment, coalesce(component, 'total') as component, year, sum(abc_t order by abc_t) as abc_t
    from {{ ref('abc_apportionment') }} as areas
    group by grouping sets ((assessment, areas.component, year), (assessment, year))
),

-- An area that the second index misses has a message of its own, which says why.
unindexed as (
    select assessment, model, string_agg(area, ', ' order by area) as areas
    from {{ ref('int_harvest__area_shares') }}
    semi join (
        select assessment, coalesce(apportionment_model, model) as model
        from {{ ref('stg_components') }}
        where option = 'recommended'
    ) using (assessment, model)
    where share is null
    group by all
)

select
    assessment,
    assessment || ', model ' || model || ' is to apportion by both_surveys, and its second index has no values for '
    || areas || '. Give their strata a second_index_area in areas, or remove the setting apportion_by.' as message
from unindexed
union all
select
    assessment,
    assessment || ', component ' || component || ': the areas of ' || year || ' sum to ' || round(sums.abc_t, 3)
    || ' t, and the ABC is ' || round(limits.abc, 3) || ' t. Give each component an apportionment_model.' as message
from sums
inner join {{ ref('harvest_specs') }} as limits using (assessment, component, year)
anti join unindexed using (assessment)
where not abs(sums.abc_t - limits.abc) <= 1e-9 * limits.abc
