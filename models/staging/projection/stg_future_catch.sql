{{ with_defaults('future_catch') }}
