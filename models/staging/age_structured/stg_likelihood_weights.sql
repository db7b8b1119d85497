{{ with_defaults('likelihood_weights') }}
