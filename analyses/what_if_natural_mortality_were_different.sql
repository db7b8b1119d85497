-- What would the shortraker's limits be if M were 0.04?
select year, ofl, abc, base_abc
from what_if('bsai_shortraker_2012', 'update components set natural_mortality = 0.04')
where component = 'total'
