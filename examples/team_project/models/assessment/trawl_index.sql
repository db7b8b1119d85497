select
    species as assessment,
    'trawl' as survey,
    survey_year as year,
    biomass_t as value,
    se_t / biomass_t as cv
from {{ source('raw', 'trawl_survey') }}
