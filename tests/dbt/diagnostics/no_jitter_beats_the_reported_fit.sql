{{ config(severity='warn', fail_calc='count(*)') }}

select assessment, assessment || ', model ' || model || ': see marts.warnings.' as message
from {{ ref('jitters') }}
where beats_reported_fit
