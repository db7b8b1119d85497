{{ with_defaults('external_likelihoods') }}
