{{ with_defaults('fish_records') }}
