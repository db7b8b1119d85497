{{ settings_of('mark_recapture') }}
