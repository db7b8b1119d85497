{{ settings_of('stock_recruit') }}
