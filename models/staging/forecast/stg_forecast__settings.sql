{{ settings_of('forecast') }}
