-- Equations 9, 10, 13, 14 and 31 to 34, and their twins for other species.
with guided as (
    select
        shares.*,
        if(shares.rule = 'census', logbook.fish, logbook.fish * shares.share) as fish,
        if(shares.rule = 'census', 0, logbook.fish ** 2 * shares.variance) as fish_variance
    from {{ ref('int_sport__species_shares') }} as shares
    inner join {{ ref('int_sport__logbook') }} as logbook using (assessment, report_group, year, disposition)
    where
        shares.user_group = 'guided'
        and logbook.species_group = if(shares.rule = 'census', shares.species_group, shares.assemblage)
),

unguided as (
    select
        *,
        totals.unguided_total_fish * shares.share as fish,
        product_variance(totals.unguided_total_fish, totals.unguided_total_variance, shares.share, shares.variance)
            as fish_variance
    from {{ ref('int_sport__species_shares') }} as shares
    inner join {{ ref('int_sport__unguided') }} as totals using (assessment, report_group, year, disposition)
    where shares.user_group = 'unguided'
)

select
    assessment,
    species_group,
    disposition,
    report_group,
    year,
    guided.fish + unguided.fish as estimate,
    guided.fish_variance + unguided.fish_variance as signed_variance,
    least(guided.fish_variance, unguided.fish_variance) < 0 as has_negative_variance,
    guided.fish as guided_fish,
    unguided.fish as unguided_fish,
    unguided.logbook_fish,
    unguided.guided_share,
    unguided.guided_share_variance,
    unguided.survey_rule,
    unguided.survey_share_from,
    unguided.unguided_total_fish,
    unguided.unguided_total_variance,
    guided.share as guided_species_share,
    guided.variance as guided_species_share_variance,
    guided.rule as guided_rule,
    guided.source_group as guided_share_from,
    unguided.share as unguided_species_share,
    unguided.variance as unguided_species_share_variance,
    unguided.rule as unguided_rule,
    unguided.source_group as unguided_share_from,
    guided.is_closed
from guided
inner join unguided using (assessment, report_group, year, disposition, species_group)
