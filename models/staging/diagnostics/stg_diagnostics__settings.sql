{{ settings_of('diagnostics') }}
