-- The at-age table of each period. With shares p of F, several fleets are exactly one whose selectivity is sum(p s) and
-- whose catch weight is sum(p s w) / sum(p s).
with biology as (
    select
        assessment,
        model,
        periods.is_first,
        usual.sex,
        usual.age,
        coalesce(own.year, usual.biology_year) as biology_year,
        coalesce(periods.natural_mortality, own.natural_mortality, usual.natural_mortality) as natural_mortality,
        coalesce(own.weight_kg, usual.weight_kg) as weight_kg,
        if(own.year is null, usual.fishery_weight_kg, own.fishery_weight_kg) as fishery_weight_kg,
        coalesce(own.maturity, usual.maturity) as maturity,
        usual.selectivity
    from {{ ref('int_projection__periods') }} as periods
    inner join {{ ref('int_schedules') }} as usual using (assessment, model)
    left join (select *, year as own_year from {{ ref('int_biology') }}) as own
        using (assessment, model, sex, age, own_year)
),

folded as (
    select
        assessment,
        model,
        is_first,
        sex,
        age,
        sum(fleets.share * fleets.selectivity order by fleets.fleet) as fished,
        sum(fleets.share order by fleets.fleet) as whole,
        sum(
            fleets.share * fleets.selectivity
            * coalesce(fleets.fishery_weight_kg, biology.fishery_weight_kg, biology.weight_kg)
            order by fleets.fleet
        ) as landed_kg
    from {{ ref('int_projection__fleets') }} as fleets
    inner join biology using (assessment, model, is_first, sex, age)
    group by all
)

select
    biology.* replace (
        coalesce(folded.fished / folded.whole, biology.selectivity) as selectivity,
        coalesce(folded.landed_kg / nullif(folded.fished, 0), biology.fishery_weight_kg) as fishery_weight_kg
    )
from biology
left join folded using (assessment, model, is_first, sex, age)
