{{ with_defaults('maturity_samples') }}
