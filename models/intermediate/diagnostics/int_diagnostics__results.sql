-- One row per converged model that asks for any diagnostic.
with wanted as (
    select
        assessment,
        model,
        struct_update(
            {{ fields('settings', declared('diagnostics')) }},
            profile_parameters := regexp_split_to_array(profile_parameters, '\s*;\s*'),
            prior_sds := regexp_split_to_array(prior_sds, '\s+')::double[],
            prior_mean_factors := regexp_split_to_array(prior_mean_factors, '\s+')::double[]
        ) as asked
    from {{ ref('stg_diagnostics__settings') }} as settings
    where
        peels + jitters + self_tests + mcmc_draws > 0
        or one_step_residuals
        or coalesce(profile_parameters, prior_sds, prior_mean_factors) is not null
)

{% set calls = {
    'production': 'catches, surveys, options, asked',
    'random_walk': 'observations, options, asked, strata, second_index',
    'age_structured': 'struct_update(inputs, weights := weights), asked'
} %}
{% for method in calls %}
    select
        assessment,
        model,
        fits.area,
        diagnose_{{ method }}({{ calls[method] }}, fits.summary.parameters, {{ label('wanted') }}) as result
    from wanted
    inner join {{ ref('int_' ~ method ~ '__inputs') }} using (assessment, model)
    inner join {{ ref('int_' ~ method ~ '__fits') }} as fits using (assessment, model)
    where fits.summary.converged
    {{ "union all" if not loop.last }}
{% endfor %}
