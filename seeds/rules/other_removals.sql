select 'other_removals', whole._line, 'area', 'total', 'stands beside the same removals by area in ' || year || '.',
    'Rows add up, so it would count twice. Remove the total.'
from other_removals as whole
semi join (from other_removals where area != 'total') using (assessment, year, activity, source, is_mixed_species)
where area = 'total';

select 'other_removals', whole._line, 'source', source, 'stands beside the same removals by source in ' || year || '.',
    'Rows add up, so it would count twice. Name its source, or remove the total.'
from other_removals as whole
semi join (from other_removals where lower(source) not in ('all', 'total')) using (assessment, year, area, activity, is_mixed_species)
where lower(source) in ('all', 'total');
