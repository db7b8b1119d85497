{{ with_defaults('incidental_landings') }}
