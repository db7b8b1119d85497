{{ with_defaults('tag_lengths') }}
