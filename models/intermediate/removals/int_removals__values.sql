-- The removals under the names that published_values uses, such as recreational_harvest and other_removals.
{% set parts = [
    ('harvest', 'harvest_t', 'harvest_se_t'), ('release_mortality', 'release_mortality_t', 'release_se_t'),
    ('removals', 'total_t', 'total_se_t')
] %}
-- Areas and sectors are taken as independent.
with recreational as (
    select
        assessment,
        {% for name, tonnes, se in parts %}
            sum({{ tonnes }} order by area, sector) as recreational_{{ name }},
            sqrt(sum({{ se }} ** 2 order by area, sector)) as recreational_{{ name }}_se,
        {% endfor %}
        year
    from {{ ref('recreational_removals') }}
    group by assessment, year
),

beside_catch as (
    select assessment, year, removals_t as other_removals, overlapping_t as overlapping_removals
    from {{ ref('removals_beside_catch') }}
)

select assessment, settings.model as computed_by, quantity, 'total' as area, year, value
from (unpivot recreational on columns('^recreational_') into name quantity value value)
inner join {{ ref('stg_removals__settings') }} as settings using (assessment)

union all
select assessment, 'recommended', quantity, 'total', year, value
from (unpivot beside_catch on other_removals, overlapping_removals into name quantity value value)
