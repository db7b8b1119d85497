select 'recreational_harvest', _line, 'se', null, 'is empty beside a harvest.', 'Give its standard error, or 0.'
from recreational_harvest where harvest_fish is not null and se is null;

select 'recreational_harvest', _line, 'harvest_fish', null, 'is empty, and there are too few earlier years to project it from.',
    'A regression needs two with part_year_fish, and a forecast five.'
from recreational_harvest as wanted
where harvest_fish is null and (
    select if(wanted.part_year_fish is null, count(*) < 5, count(part_year_fish) < 2) from recreational_harvest as known
    where (known.assessment, known.area, known.sector) = (wanted.assessment, wanted.area, wanted.sector)
    and known.year < wanted.year and known.harvest_fish is not null
);

select 'recreational_harvest', _line, 'year', year, 'has no species for ' || area || ' (' || sector || ') in or before it.',
    'Add them to recreational_species.'
from recreational_harvest as harvest
where not exists (
    from recreational_species as s
    where (s.assessment, s.area, s.sector) = (harvest.assessment, harvest.area, harvest.sector) and s.year <= harvest.year
);

select 'recreational_species', min(_line), 'share', round(sum(share), 4), 'is the sum for ' || area || ' (' || sector || ') in ' || year || '.',
    'Species cannot make up more than the whole harvest.'
from recreational_species group by assessment, year, area, sector having sum(share) > 1.001;

select 'incidental_landings', _line, 'incidental_t', incidental_t, 'does not go with target_t.', 'Give both, or neither.'
from incidental_landings where (target_t is null) != (incidental_t is null);

select 'incidental_landings', quotas._line, 'target_quota_t', target_quota_t, 'has no landings in the years before it.', 'Add them, or widen ratio_years.'
from incidental_landings as quotas inner join removals_settings as settings using (assessment)
where target_quota_t is not null and not exists (
    from incidental_landings as past where (past.assessment, past.area) = (quotas.assessment, quotas.area)
    and past.target_t > 0 and past.year between quotas.year - settings.ratio_years and quotas.year - 1
);

select 'models', settings._line, 'model', model, 'has the directed_sector ' || directed_sector || ', which is not in tac_allocations.', 'Correct the setting.'
from removals_settings as settings
semi join tac_allocations using (assessment)
anti join tac_allocations as own on settings.assessment = own.assessment and own.sector in (settings.directed_sector)
where settings.assessment in (select assessment from incidental_landings);
