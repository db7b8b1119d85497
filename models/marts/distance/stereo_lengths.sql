select
    assessment,
    model,
    fish.area,
    fish.year,
    fish.transect,
    fish.length_mm,
    fish.angle_deg,
    stereo_length_sd(
        fish.length_mm * cos(radians(fish.angle_deg)), 0, fish.length_mm * sin(radians(fish.angle_deg)),
        settings.stereo_sd_xy_mm, settings.stereo_sd_xy_mm, settings.stereo_sd_z_mm
    ) as sd_mm
from {{ ref('transect_lengths') }}
inner join {{ ref('stg_detections') }} as fish using (assessment, area, year, transect)
inner join {{ ref('stg_distance__settings') }} as settings using (assessment, model)
where fish.length_mm + fish.angle_deg + settings.stereo_sd_xy_mm + settings.stereo_sd_z_mm is not null
order by all
