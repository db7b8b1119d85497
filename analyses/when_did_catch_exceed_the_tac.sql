-- In which years did catch come within a tenth of the TAC, or pass it?
select
    assessment,
    year,
    catch_t,
    tac_t,
    share_of_tac
from catch_by_year
where share_of_tac > 0.9
order by share_of_tac desc
