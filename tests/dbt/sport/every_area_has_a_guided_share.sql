select
    assessment,
    assessment || ': no rule gives the guided share of ' || disposition || ' in ' || report_group
    || ' for ' || min(year) || if(max(year) > min(year), ' to ' || max(year), '')
    || '. It needs two years of mail survey with enough responses, or a survey_proxy in sport_groups.' as message
from {{ ref('int_sport__unguided') }}
where guided_share is null
group by assessment, disposition, report_group
