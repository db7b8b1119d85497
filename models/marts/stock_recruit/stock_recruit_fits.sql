select * from {{ unpack(ref('int_stock_recruit__fits'), 'pairs') }}
order by all
