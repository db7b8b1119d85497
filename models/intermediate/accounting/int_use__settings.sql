select
    given.assessment,
    'settings' as input_table,
    concat_ws(' for model ', given.setting, given.model) as series,
    null::integer as position,
    models.model,
    case
        when own.setting is not null or not doubts.is_serious then 'minor'
        when doubts.is_serious then 'name'
    end as kind,
    if(own.setting is null, doubts.words, 'the model has a value of its own') as reason,
    1::bigint as n_rows
from {{ ref('settings') }} as given
inner join {{ ref('stg_models') }} as models
    on given.assessment = models.assessment and models.model = coalesce(given.model, models.model)
semi join {{ settings_of_methods() }} as declared (method, setting)
    on models.method = declared.method and given.setting = declared.setting
left join {{ ref('settings') }} as own
    on
        given.model is null
        and (given.assessment, models.model, given.setting) = (own.assessment, own.model, own.setting)
left join {{ ref('int_setting_doubts') }} as doubts
    on
        (given.assessment, models.model, given.setting, 'no_effect')
        = (doubts.assessment, doubts.model, doubts.setting, doubts.code)
