{{ with_defaults('sport_mail_survey') }}
