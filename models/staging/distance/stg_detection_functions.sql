{{ with_defaults('detection_functions') }}
