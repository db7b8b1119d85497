{{ with_defaults('other_removals') }}
