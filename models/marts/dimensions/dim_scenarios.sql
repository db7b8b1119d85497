select * from (
    values
    (1, 'Maximum permissible ABC', 'The highest fishing rate that the tier allows for the ABC.'),
    (2, 'Author''s rate', 'The author''s fraction of that rate.'),
    (3, 'Half the maximum rate', 'Half of the highest rate allowed.'),
    (4, 'Recent average rate', 'The mean fishing rate of recent years.'),
    (5, 'No fishing', 'No catch is taken.'),
    (6, 'Overfishing level', 'Fishing at the OFL. It tests whether the stock is overfished.'),
    (7, 'Maximum ABC, then overfishing level', 'Two years as in 1, then as in 6. It tests whether that is approaching.')
) as scenarios (scenario, scenario_name, description)
