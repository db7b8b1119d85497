select
    assessment,
    assessment || ': no rule gives the ' || user_group || ' share of ' || species_group || ' in ' || report_group
    || ' for ' || min(year) || if(max(year) > min(year), ' to ' || max(year), '')
    || if(bool_or(is_closed), '. Years under a closure enter no mean', '')
    || '. Add port samples, or give the species a fallback in sport_species and the area a neighbor.' as message
from {{ ref('int_sport__species_shares') }}
where rule is null
group by assessment, user_group, species_group, report_group
