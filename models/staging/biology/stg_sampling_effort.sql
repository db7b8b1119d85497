{{ with_defaults('sampling_effort') }}
