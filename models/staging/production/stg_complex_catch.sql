{{ with_defaults('complex_catch') }}
