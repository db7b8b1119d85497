-- An estimate made elsewhere takes the place of the reconstructed one. It has none of the steps.
with given as (
    select
        assessment,
        species_group,
        disposition,
        report_group,
        year,
        fish as estimate,
        coalesce(variance, se ** 2, (cv * fish) ** 2) as signed_variance
    from {{ ref('stg_sport_estimates') }}
),

estimates as (
    select *, false as is_given from {{ ref('int_sport__reconstructed') }}
    anti join given using (assessment, species_group, disposition, report_group, year)
    union all by name
    select *, true as is_given, false as has_negative_variance from given
)

select
    assessment,
    species_group,
    disposition,
    report_group,
    year,
    areas.region,
    estimate,
    abs(signed_variance) as variance,
    signed_variance,
    sqrt(abs(signed_variance)) / nullif(estimate, 0) as cv,
    has_negative_variance,
    guided_fish,
    unguided_fish,
    logbook_fish,
    guided_share,
    guided_share_variance,
    if(is_given, 'given', survey_rule) as survey_rule,
    survey_share_from,
    unguided_total_fish,
    unguided_total_variance,
    guided_species_share,
    guided_species_share_variance,
    if(is_given, 'given', guided_rule) as guided_rule,
    guided_share_from,
    unguided_species_share,
    unguided_species_share_variance,
    if(is_given, 'given', unguided_rule) as unguided_rule,
    unguided_share_from,
    coalesce(is_closed, false) as is_closed,
    is_given,
    {{ holds_a_group() }} as is_total,
    'fish' as unit
from estimates
inner join {{ ref('stg_sport_groups') }} as areas using (assessment, report_group)
order by all
