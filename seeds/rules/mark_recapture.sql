select 'tag_recoveries', min(_line), 'year', year, 'has no release of ' || sex || ' fish.', 'Add it to tag_releases, with the same sexes.'
from tag_recoveries anti join tag_releases using (assessment, year, sex) group by assessment, year, sex
union all
select 'tag_releases', _line, 'year', year, 'has no recoveries of ' || sex || ' fish.', 'Add them to tag_recoveries, or remove the row.'
from tag_releases anti join tag_recoveries using (assessment, year, sex);

select 'tag_recoveries', _line, 'recaptured', recaptured, 'is more than the ' || examined || ' examined.', 'Correct one of them.'
from tag_recoveries where recaptured > examined
union all
select 'tag_recoveries', _line, 'catch', catch, 'is less than the ' || examined || ' examined.', 'The catch includes them.'
from tag_recoveries where catch < examined;

select 'tag_releases', releases._line, 'released', releases.released,
    'is fewer than the ' || (releases.removed_early + sum(recaptured + other_removed)) || ' marks recaptured or removed in ' || year || '.',
    'Correct the counts.'
from tag_releases as releases inner join tag_recoveries using (assessment, year, sex)
group by releases._line, releases.released, releases.removed_early, year
having releases.removed_early + sum(recaptured + other_removed) > releases.released;

select 'tag_recoveries', recoveries._line, 'day', coalesce(day::varchar, date::varchar),
    if(coalesce(day, date - marking_date) is null, 'is empty.', 'is not between the opening and 1,000 days after marking.'),
    'Give a day, or a date together with the release''s marking_date.'
from tag_recoveries as recoveries inner join tag_releases using (assessment, year, sex)
where coalesce(day, date - marking_date, -1) not between days_to_opening and 1000;

select 'tag_lengths', min(_line), 'sex', sex, 'has no rows in selectivity_at_length.', 'Add them, or remove the lengths.'
from tag_lengths anti join selectivity_at_length using (assessment, sex) group by assessment, sex
union all
select 'selectivity_at_length', min(_line), 'sex', sex, 'has no rows in tag_lengths, so it would not be applied.', 'Add the marked fish''s lengths.'
from selectivity_at_length anti join tag_lengths using (assessment, sex) group by assessment, sex
union all
select 'tag_releases', _line, 'sex', sex, 'has no rows in tag_lengths, though other fish have.', 'Give the lengths by sex.'
from tag_releases semi join tag_lengths using (assessment) anti join tag_lengths as own using (assessment, sex) where sex != 'all';
