select 'components', _line, 'component', component, 'is the name of the sum of the components.', 'Give it another name.'
from components where lower(component) = 'total';

create table component_methods as
select components.*, models.method from components left join models using (assessment, model);

select 'components', _line, 'tier', null, 'is empty.', 'Give the tier, 1 to 6, or an exploitable_biomass.'
from component_methods where tier is null and method is distinct from 'forecast' and exploitable_biomass is null;

select 'components', _line, 'exploitable_biomass', exploitable_biomass, 'is given beside a tier, a model or biomass_t.',
    'Leave those empty for a Baranov catch at f_abc. A tier takes its biomass from biomass_t or a model.'
from components where exploitable_biomass is not null and (tier is not null or model is not null or biomass_t is not null);

select 'components', _line, needed.name, null, 'is empty, and exploitable_biomass needs it.', 'Fill it in.'
from components, (
    values ('f_abc', f_abc is null), ('natural_mortality', natural_mortality is null), ('biomass_unit', biomass_unit is null)
) as needed (name, is_lacking)
where needed.is_lacking and exploitable_biomass is not null and tier is null;

select 'components', _line, 'biomass_year', biomass_year, 'is not that of every other component of the option ' || option || '.',
    'Limits add up within one year. Give all the same biomass_year, or none, or make this one an option of its own.'
from components
qualify exploitable_biomass is not null and biomass_year is not null
    and count(*) over (partition by assessment, option) > count(exploitable_biomass) over (partition by assessment, option, biomass_year);

select 'components', components._line, 'biomass_year', biomass_year, 'is more than 10 years after the assessment''s year, ' || assessments.year || '.',
    'Check it for a typing slip.'
from components inner join assessments using (assessment) where biomass_year between assessments.year + 11 and 2200;

select 'components', _line, 'model', model, 'has the method ' || method || ', which cannot set a Tier ' || tier || ' limit.',
    'Tiers 1 to 5 take production, random_walk or habitat_biomass; Tier 3 also projection; Tiers 1 and 2 also stock_recruit; a forecast takes no tier.'
from component_methods
where not (
    (method in ('production', 'random_walk', 'habitat_biomass') and tier <= 5) or (method = 'projection' and tier = 3)
    or (method = 'stock_recruit' and tier <= 2)
) and tier is not null;

select 'components', _line, 'biomass_t', biomass_t, 'is given beside a model, or in Tier 6.', 'Leave it empty, or remove the model.'
from components where biomass_t is not null and (model is not null or tier = 6);

select 'components', _line, 'f_abc', f_abc, 'does not apply to Tier 6, a projection or a forecast.',
    'Leave it empty. A projection has the setting abc_fraction, and a forecast abc_spawning_ratio.'
from component_methods where f_abc is not null and (tier = 6 or method in ('projection', 'forecast'))
union all
select 'components', _line, 'assessed_share', assessed_share, 'does not apply to Tier 6, a projection or a forecast.', 'Leave it empty.'
from component_methods where assessed_share != 1 and (tier = 6 or method in ('projection', 'forecast'));

select 'components', _line, needed.name, null, 'is empty, and Tier ' || tier || ' needs it.', 'Fill it in.'
from component_methods, (
    values
    ('model', tier <= 5 and model is null and biomass_t is null),
    ('natural_mortality', tier = 5 and natural_mortality is null),
    ('f35', tier in (2, 3, 4) and f35 is null),
    ('f40', tier in (2, 3, 4) and f40 is null),
    ('f_msy', tier <= 2 and f_msy is null),
    ('f_msy_harmonic', tier = 1 and f_msy_harmonic is null),
    ('b100_t', tier <= 2 and is_sea_lion_prey and b100_t is null),
    ('spawning_biomass_t', tier <= 3 and spawning_biomass_t is null),
    ('reference_biomass_t', tier <= 3 and reference_biomass_t is null)
) as needed (name, is_lacking)
where needed.is_lacking and coalesce(method, '') not in ('projection', 'stock_recruit');

select 'components', _line, 'f40', f40, 'is above f35, ' || f35 || '.', 'F40% is the lower rate; they may be swapped.'
from components where f40 > f35
union all
select 'components', _line, 'f_msy_harmonic', f_msy_harmonic, 'is above f_msy, ' || f_msy || '.',
    'The harmonic mean is the lower one; they may be swapped.'
from components where f_msy_harmonic > f_msy;

select 'components', components._line, 'model', model, 'smooths a survey in ' || surveys.unit || ', and a limit needs tonnes.',
    'For densities, use a habitat_biomass model with this one as its density_model.'
from component_methods as components
inner join model_surveys as surveys using (assessment, model)
where components.method = 'random_walk' and surveys.unit != 't';

with years as (
    select *, unnest(range(first_year, last_year + 1)) as year
    from (select *, count(*) over (partition by assessment, option) = 1 as is_alone from components)
    where tier = 6 and reference_catch_t is null
)
select 'components', years._line, 'reference_catch_t', null,
    'is empty, and catch has no rows for ' || years.component || ' in ' || some_years(list(years.year)) || '.',
    'Give the reference catch, add those years (0 for no catch), or set first_year and last_year.'
from years
anti join (
    select assessment, year, component from catch
    union all
    select assessment, year, component from catch_years inner join sport_catch using (assessment)
) as catch
    on years.assessment = catch.assessment and years.year = catch.year
    and (years.is_alone or years.component = catch.component)
group by years._line, years.component;

select 'components', min(_line), 'option', min(option), 'is an alternative, and no option is the recommended one.',
    'Leave option empty in the rows that set the limits.'
from components group by assessment having not bool_or(option = 'recommended');

select 'tac_allocations', min(_line), 'share', round(sum(share), 6), 'is the sum of the shares of ' || assessment || '.',
    'They must sum to 1.'
from tac_allocations group by assessment having abs(sum(share) - 1) > 1e-6;
