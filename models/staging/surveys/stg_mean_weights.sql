{{ with_defaults('mean_weights') }}
