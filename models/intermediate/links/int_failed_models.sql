-- The models with no result: their own fit failed, or one that they rest on.
select distinct sources.assessment, sources.model
from {{ ref('int_model_sources') }} as sources
inner join {{ ref('int_fits') }} as fits on sources.assessment = fits.assessment and sources.source_model = fits.model
where not fits.converged
