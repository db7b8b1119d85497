select
    assessment,
    null::varchar as model,
    if(count(abc) = 0, 'what_if_failed', 'no_effect') as code,
    false as is_serious,
    'what_ifs: ' || what_if as place,
    concat_ws(' ', if(count(abc) = 0, 'The change gives no limit.', 'The change moves no ABC.'), note) as message
from {{ ref('what_if_limits') }}
group by assessment, what_if, note
having count(*) filter (abc != base_abc or (abc is not null and base_abc is null)) = 0
