{{ with_defaults('assessments') }}
