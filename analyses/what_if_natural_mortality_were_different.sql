-- What would each Tier 5 ABC be if M were a quarter lower or higher?
select
    limits.assessment,
    limits.year,
    limits.natural_mortality * factors.factor as natural_mortality,
    tier_rule(5, { 'biomass': limits.biomass, 'natural_mortality': limits.natural_mortality * factors.factor }).abc
        as abc_t
from marts.harvest_specs as limits
cross join (values (0.75), (1), (1.25)) as factors (factor)
where limits.tier = '5' and limits.component != 'total'
order by all
