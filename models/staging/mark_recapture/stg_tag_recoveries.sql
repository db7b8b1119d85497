{{ with_defaults('tag_recoveries') }}
