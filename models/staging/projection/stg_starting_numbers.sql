{{ with_defaults('starting_numbers') }}
