-- Each breakdown's figures under the names that published_values uses. A row is named by its labels, such as
-- "AI, northern", and their sum by total.
with labelled as (
    select
        *,
        concat_ws(', ', nullif(area, 'total'), nullif(species, 'all'), nullif(fleet, 'all'), nullif(gear, 'all'))
            as label
    from {{ ref('catch_shares') }}
)

select assessment, breakdown as computed_by, quantity, if(is_total, 'total', label) as area, year, value
from (unpivot labelled on catch_t as catch, discard_rate, share_of_total into name quantity value value)
