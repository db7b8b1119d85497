-- Bins that are wider than the model's, where composition_samples does not say so.
with readers as (
    select
        assessment,
        model,
        area,
        unnest(gears) as gear,
        coalesce(pooled_age, plus_age) as last_age,
        first_year,
        last_year,
        false as is_forecast
    from {{ ref('int_age_structured__spans') }}
    union all
    select assessment, model, 'total', settings.gear, max(schedules.age), min(runs.year) - 1, min(runs.year) - 1, true
    from {{ ref('stg_forecast__settings') }} as settings
    inner join {{ ref('int_schedules') }} as schedules using (assessment, model)
    inner join {{ ref('int_forecast__runs') }} as runs using (assessment, model)
    group by assessment, model, settings.gear
),

length_bins as (
    select assessment, gear, list_sort(list(distinct bin)) as bins
    from (
        select assessment, gear, bin from {{ ref('int_compositions') }}
        anti join {{ ref('stg_age_length') }} using (assessment)
        where kind = 'length' and bin_width is null
        union all
        select assessment, readers.gear, length_cm as bin
        from {{ ref('stg_age_length') }} inner join readers using (assessment)
    )
    group by all
),

years as (
    select
        assessment,
        readers.model,
        concat_ws(' ', gear, nullif(given.sex, 'all'), given.kind || 's') as series,
        given.year,
        readers.is_forecast,
        if(readers.is_forecast, null, given.last_bin) as last_bin,
        if(readers.is_forecast, null, given.bin_width) as bin_width,
        if(given.kind = 'age', range(readers.last_age + 1)::double[], length_bins.bins) as model_bins,
        list(given.bin order by given.bin) as bins,
        list(given.value order by given.bin) as counts
    from readers
    inner join {{ ref('int_compositions') }} as given using (assessment, gear, area)
    left join length_bins using (assessment, gear)
    where given.value > 0 and given.year between readers.first_year and readers.last_year
    group by all
),

measured as (
    select
        *,
        counts[-1] / list_sum(counts) as last_share,
        list_avg(counts[-3:-2]) / list_sum(counts) as share_before,
        list_min(counts) / list_sum(counts) as least_share,
        list_distinct([
            list_position(model_bins, bins[i]) - list_position(model_bins, bins[i - 1]) for i in range(2, len(bins) + 1)
        ]) as steps
    from years
)

-- A natural tail thins out and ends here or there. A pooled one ends in a heap, or in one bin year after year.
select
    assessment,
    null::varchar as model,
    'pooled_bins' as code,
    true as is_serious,
    'compositions: ' || series || ', ' || {{ span_of('year') }} as place,
    'The ' || series || ' of ' || {{ span_of('year') }} || ' end at ' || {{ shown('bins[-1]') }} || ' with '
    || round(100 * avg(last_share))::integer
    || '% of the fish, which the model takes to have none beyond. If that is a plus '
    || if(is_forecast, 'group, end biology_at_age there.', 'group, name it as last_bin in composition_samples.')
        as message
from measured
where last_bin is null and bins[-1] < model_bins[-1] and last_share > 1.5 * least_share
group by assessment, series, bins[-1], is_forecast
having
    (count(distinct year) >= 3 and min(last_share) >= 0.01 and avg(last_share) >= 0.04)
    or (
        avg(last_share) >= 0.08 and avg(last_share) > 1.5 * avg(share_before)
        and avg(last_share) > 4 * avg(least_share)
    )

union all
select
    assessment,
    null as model,
    'wide_bins' as code,
    true as is_serious,
    'compositions: ' || series || ', ' || {{ span_of('year') }} as place,
    'The ' || series || ' of ' || {{ span_of('year') }} || ' fill one in ' || steps[1]
    || ' of the model''s bins, and those'
    || ' between are taken as empty. If the bins are wider, give bin_width in composition_samples.' as message
from measured
where bin_width is null and len(bins) >= 3 and len(steps) = 1 and steps[1] > 1
group by assessment, series, steps[1]
having count(distinct year) > 1 or max(len(bins)) >= 4

union all
select distinct
    assessment,
    null as model,
    'value_jump' as code,
    true as is_serious,
    'compositions: ' || series || ', ' || year as place,
    'The value of bin ' || {{ shown('bins[list_position(counts, list_max(counts))]') }}
    || ' is more than all the other bins together, twice over. Check its unit and its decimal mark.' as message
from measured
where
    len(counts) >= 6
    and list_max(counts) > 2 / 3 * list_sum(counts)
    -- A plus group may be large.
    and list_max(counts) > if(list_max(counts) = counts[-1], 50, 10) * list_sort(counts)[-2]
