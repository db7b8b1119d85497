{{ with_defaults('setline_sets') }}
