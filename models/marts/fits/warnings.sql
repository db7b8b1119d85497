with found as (
    {% for subject in [
        'age_models', 'catch', 'components', 'compositions', 'deductions', 'diagnostics', 'fits', 'habitat', 'jumps',
        'limits', 'other_cells', 'past_limits', 'projections', 'shared_catch', 'stock_cells', 'sport', 'surveys',
        'totals', 'unread', 'years', 'assumptions', 'curves', 'what_ifs', 'sport_estimates', 'samples'
    ] %}
        select * from {{ ref('int_warnings__' ~ subject) }}
        union all
    {% endfor %}
    select assessment, null, 'not_built', true, 'build_status', 'It was not built, and has no limit. ' || reason
    from {{ ref('int_left_out') }}
),

matched as (
    select
        found.*,
        coalesce(found.assessment, accepted.assessment) as owner,
        accepted.code as accepted_code,
        accepted.place as accepted_place,
        accepted.reason
    from found
    full join {{ ref('stg_accepted_warnings') }} as accepted
        on
            found.assessment = accepted.assessment
            and found.code = accepted.code
            and lower(found.place) = lower(coalesce(accepted.place, found.place))
)

-- An acceptance that matches nothing has no effect, like any other such row.
select
    owner as assessment,
    model,
    coalesce(is_serious, false) as is_serious,
    coalesce(message, 'The accepted warning ' || accepted_code || ' no longer arises there. Remove its row.')
        as message,
    coalesce(code, 'no_effect') as code,
    if(is_serious, 'serious', 'notice') as severity,
    coalesce(place, 'accepted_warnings: ' || concat_ws(', ', accepted_code, accepted_place)) as place,
    bool_or(code = accepted_code) is true as is_accepted,
    arg_max(reason, accepted_place is not null) filter (code is not null) as accepted_reason
from matched
group by all
order by all
