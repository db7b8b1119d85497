{{ with_defaults('past_limits') }}
