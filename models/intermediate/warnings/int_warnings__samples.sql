{% set serious_share = 0.05 %}
with years as (
    select
        assessment,
        model,
        gear,
        year,
        run.unsampled_share,
        run.unused_share,
        list_sum([each.borrowed_fish for each in run.ages]) / list_sum([each.fish for each in run.ages])
            as borrowed_share
    from {{ ref('int_age_length_key__runs') }}
),

pairs as (
    select
        assessment,
        fits.model,
        readings.fish,
        readings.first_reading,
        readings.second_reading,
        readings.first_reading - readings.second_reading as difference,
        sqrt(2 * (fits.sd_intercept + fits.sd_slope * (first_reading + second_reading) / 2) ** 2 + 1 / 6) as sd
    from {{ ref('int_age_readers__fits') }} as fits
    inner join {{ ref('stg_age_readings') }} as readings using (assessment)
    where fits.summary.converged and readings.fish > 0
)

{% for table, share, words in [
    ('length_frequencies', 'borrowed_share', "are of lengths with no aged fish, and take the nearest length''s ages"),
    ('length_strata', 'unsampled_share', "are in strata with no lengths, and take the other strata''s")
] %}
    select
        assessment,
        model,
        'borrowed_ages' as code,
        {{ share }} > {{ serious_share }} as is_serious,
        '{{ table }}: ' || gear || ', ' || year as place,
        {{ shown('(100 * ' ~ share ~ ')') }} || '% of the fish of ' || gear || ' in ' || year
        || ' {{ words }}.' as message
    from years
    where {{ share }} > 0
    union all
{% endfor %}

select
    assessment,
    model,
    'wide_bins' as code,
    true as is_serious,
    'length_frequencies: ' || gear || ', ' || year as place,
    {{ shown('(100 * unused_share)') }} || '% of the aged fish of ' || gear || ' in ' || year
    || ' are of lengths that were not measured, and are not used. If the lengths are in wider bins, set length_bin_cm.'
        as message
from years
where unused_share > 0.2

union all
select
    assessment,
    spans.model,
    if(keyed.year > spans.last_year, 'newest_data_left_out', 'unread_rows') as code,
    keyed.year > spans.last_year as is_serious,
    'length_frequencies: ' || keyed.gear || ', ' || keyed.year as place,
    'The model leaves out the keyed ages of ' || keyed.gear || ' in ' || keyed.year || ', which is outside its years.'
        as message
from (select distinct assessment, gear, area, year from {{ ref('int_age_length_key__compositions') }}) as keyed
inner join {{ ref('int_age_structured__spans') }} as spans using (assessment, area)
where list_contains(spans.gears, keyed.gear) and keyed.year not between spans.first_year and spans.last_year

-- A sign test: unbiased readers are each the higher as often as the other.
union all
select
    assessment,
    model,
    'readers_differ' as code,
    true as is_serious,
    'age_readings: ' || model as place,
    'The first reading is the higher for ' || coalesce(sum(fish) filter (difference > 0), 0)
    || ' fish and the lower for ' || coalesce(sum(fish) filter (difference < 0), 0)
    || '. The matrix takes both readers to be unbiased.' as message
from pairs
group by assessment, model
having abs(sum(fish * sign(difference))) > 3.3 * sqrt(sum(fish) filter (difference != 0))

union all
select distinct
    assessment,
    model,
    'unusual_value' as code,
    true as is_serious,
    'age_readings: ' || first_reading || ' and ' || second_reading as place,
    'The readings ' || first_reading || ' and ' || second_reading
    || ' are over five standard deviations apart, and widen the whole matrix. Check them for a typing slip.' as message
from pairs
where abs(difference) > 5 * sd

{% for table, key in [
    ('length_strata', 'gear, year, area, season'), ('life_history_traits', 'model, sex'), ('rate_areas', 'model, area')
] %}
    union all
    {{ cell_warnings(table, key) }}
{% endfor %}
