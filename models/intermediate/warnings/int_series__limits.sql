{% for column in ['biomass_t', 'ofl_t', 'abc_t', 'tac_t'] %}
    {{ series_of('past_limits', column, "'limits'", 'year', 100) }}
    {{ "union all" if not loop.last }}
{% endfor %}
