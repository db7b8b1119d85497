-- The models that are not run, since part of their data comes from a fit that failed.
select
    sources.assessment,
    sources.model,
    'it takes its data from model ' || min(sources.source_model) || ', which failed' as reason
from {{ ref('int_model_sources') }} as sources
inner join {{ ref('int_field_fits') }} as fits
    on sources.assessment = fits.assessment and sources.source_model = fits.model
where not fits.converged and sources.model != sources.source_model
group by sources.assessment, sources.model
