select 'life_history_traits', _line, 'growth_k', null, 'is empty beside an asymptotic size.', 'Give both.'
from life_history_traits where growth_k is null and coalesce(l_inf_cm, w_inf_kg) is not null;

select 'life_history_traits', _line, 'maturity_slope', maturity_slope, 'does not go with maturity_age_50.', 'Give both, or neither.'
from life_history_traits where (maturity_slope is null) != (maturity_age_50 is null);

select 'life_history_traits', _line, 'max_age', null, 'is empty, and the row gives nothing else to compute from.',
    'Give max_age, or a growth or maturity curve.'
from life_history_traits where coalesce(max_age, l_inf_cm, w_inf_kg, maturity_slope) is null;

create table model_traits as
select settings.*, traits.sex, traits.max_age, traits.w_inf_kg, traits.maturity_slope
from traits_settings as settings
inner join life_history_traits as traits on settings.assessment = traits.assessment and settings.model = coalesce(traits.model, settings.model)
qualify row_number() over (partition by settings.assessment, settings.model, traits.sex order by traits.model nulls last) = 1;

select 'models', _line, 'model', model, 'has no row in life_history_traits.', 'Add one for it, or one with no model.'
from traits_settings anti join model_traits using (assessment, model) semi join life_history_traits using (assessment);

select 'models', _line, 'model', model, 'has curves with no last age above first_age.', 'Give the setting plus_age, or max_age.'
from model_traits group by _line, model
having count(coalesce(w_inf_kg, maturity_slope)) > 0 and coalesce(max(plus_age), max(max_age), 0) <= max(first_age);

select 'models', _line, 'model', model, 'gives curves to another model, but has no whole set of them.',
    'Give w_inf_kg for all fish or for each sex, and maturity for the females.'
from model_traits
where (assessment, model) in (select (assessment, value) from model_settings where setting = 'life_history_model')
group by _line, model
having bool_or(w_inf_kg is null or (maturity_slope is null and sex != 'male')) or (count(*) > 1 and bool_or(sex = 'all'));
