{{ with_defaults('published_values') }}
