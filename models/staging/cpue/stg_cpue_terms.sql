{{ with_defaults('cpue_terms') }}
