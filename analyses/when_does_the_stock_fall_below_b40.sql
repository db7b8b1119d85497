-- At each of three catches, in which year does northern rockfish first have a 5% chance of being below B40%?
select held_catch_t, min(year) filter (chance_below_b40 >= 0.05) as first_year_at_risk
from decision_table('bsai_northern_2014', catches_t := [4000, 8000, 12000])
group by all
order by all
