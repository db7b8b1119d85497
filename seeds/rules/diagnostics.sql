select 'settings', _line, 'value', value, 'is not a list of numbers.', 'Part them by spaces, with decimal points, as in 0.1 0.3.'
from model_settings
where setting in ('prior_sds', 'prior_mean_factors') and not regexp_full_match(value, '\d*\.?\d+(\s+\d*\.?\d+){0,19}');

select 'models', _line, 'model', model, 'has hindcast and no peels.', 'Set peels to the number of years to predict.'
from diagnostics_settings where hindcast and peels = 0
union all
select 'models', _line, 'model', model, 'has only ' || mcmc_draws || ' mcmc_draws.', 'Give at least 50, or remove the setting.'
from diagnostics_settings where mcmc_draws between 1 and 49;
