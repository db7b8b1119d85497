{{ with_defaults('what_ifs') }}
