-- What would the shortraker's ABC be without the last year of its surveys?
select year, abc, base_abc, note
from what_if('bsai_shortraker_2012', 'delete from survey_indices where year = (select max(year) from survey_indices)')
where component = 'total'
