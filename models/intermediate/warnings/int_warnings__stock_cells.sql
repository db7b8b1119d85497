{{ cell_warnings('components', "nullif(option, 'recommended'), component", with_method=true) }}
union all
{{ cell_warnings('survey_indices', 'survey, area, year') }}
