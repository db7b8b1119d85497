{{ with_defaults('cpue_records') }}
