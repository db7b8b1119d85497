{{ with_defaults('retention_at_weight') }}
