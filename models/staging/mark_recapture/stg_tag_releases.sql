{{ with_defaults('tag_releases') }}
