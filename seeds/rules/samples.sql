-- Condition, 100,000 kg / cm^3, lies near 1 in any fish; millimetres or grams move it a thousandfold.
select 'fish_records', _line, 'weight_kg', weight_kg, 'does not fit a length of ' || length_cm || ' cm.',
    'Give lengths in centimetres and weights in kilograms.'
from fish_records where 1e5 * weight_kg / length_cm ** 3 not between 0.02 and 50;
