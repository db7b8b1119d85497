-- Under each harvest scenario, in which year does a Tier 3 stock first have a 5% chance of being below B40%?
select
    assessment,
    model,
    projections.scenario,
    min(projections.year) filter (projections.q05 < points.b40_t) as first_year_at_risk
from marts.projections as projections
inner join marts.reference_points as points using (assessment, model)
where projections.quantity = 'spawning_biomass'
group by all
order by all
