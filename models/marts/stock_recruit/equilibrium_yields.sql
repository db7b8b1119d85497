select * from {{ unpack(ref('int_stock_recruit__fits'), 'equilibria') }}
order by all
