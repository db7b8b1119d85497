{{ with_defaults('part_year_catch') }}
