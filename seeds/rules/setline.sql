select 'setline_sets', _line, 'hooks_observed', hooks_observed, 'does not go with hooks_retrieved.',
    'Give both for a subsampled set, with no more observed than retrieved; otherwise neither.'
from setline_sets where (hooks_observed is null) != (hooks_retrieved is null) or hooks_observed > hooks_retrieved;
