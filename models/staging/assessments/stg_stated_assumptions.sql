{{ with_defaults('stated_assumptions') }}
