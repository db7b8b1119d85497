import pytest

from helpers import expected, mapping, one

KEY = "species_group, disposition, report_group, year"


@pytest.mark.parametrize(("assessment", "least"), [("goa_sport_2018", 1710), ("goa_sport_2018_authors_means", 1922)])
def test_published_cells_agree(reference, assessment, least):
    cells, agreeing = one(
        reference,
        f"""
        with ours as (
            select assessment, {KEY}, region, estimate, variance, cv from marts.sport_removals
            union all by name select *, 'TOTAL' as report_group from marts.sport_regional_totals
        )
        select count(*), count(*) filter (
            abs(estimate - estimate_fish) <= greatest(1, 0.01 * estimate_fish) and (
                abs(100 * coalesce(cv, 0) - coalesce(cv_percent, 100 * sqrt(p.variance) / nullif(estimate_fish, 0),
                0)) <= 1
                or abs(ours.variance - p.variance) <= greatest(1, 0.01 * p.variance)
            )
        )
        from {expected("sport/expected/published")} p join ours using ({KEY}, region)
        where assessment = '{assessment}'""".replace(".csv')", ".csv', types = {'report_table': 'varchar'})"),
    )
    assert cells == 1968 and agreeing >= least


def test_every_step_matches_the_independent_implementation(reference):
    same = ["guided_share", "guided_share_variance", "guided_fish", "unguided_fish", "variance"]
    same += [f"{user}_species_share{part}" for user in ("guided", "unguided") for part in ("", "_variance")]
    pairs = {name: name for name in same} | {
        "estimate": "estimate_fish",
        "unguided_total_fish": "unguided_rockfish_fish",
    }
    close = " and ".join(
        f"abs(coalesce(o.{a}, 0) - coalesce(t.{b}, 0)) <= 1e-6 * abs(coalesce(t.{b}, 0))" for a, b in pairs.items()
    )
    assert one(
        reference,
        f"""
        select count(*), count(*) filter ({close}
        and (o.guided_rule, o.unguided_rule) = (t.guided_rule, t.unguided_rule)
            and o.unguided_share_from = t.unguided_share_from)
        from (from marts.sport_removals where assessment = 'goa_sport_2018') o
        full join {expected("sport/expected/method_estimates")} t using ({KEY})""",
    ) == (1722, 1722)


def test_each_remaining_cell_is_in_reproduction_with_its_reason(reference):
    assert one(
        reference,
        """select count(distinct (source, area, year)), count(*) - count(note), count(*) - count(computed)
        from marts.reproduction where assessment = 'goa_sport_2018' and status != 'matches'""",
    ) == (318, 0, 0)  # the 258 cells that do not agree, and 60 that are within a fish or a point of CV


def test_how_far_off_the_cells_with_a_known_cause_are(reference):
    assert mapping(
        reference,
        f"""select reason like 'slip%', (count(*), ceil(100 * max(abs(relative_error))
            filter (abs(computed - published) > 1)))
        from {expected("sport/expected/unreachable")} as missed
        join marts.reproduction as ours on ours.year = missed.year and quantity = species_group || '_' || disposition
            and area = replace(report_group, 'TOTAL', region || ' total')
        where assessment = 'goa_sport_2018' group by all""",
    ) == {False: (212, 11), True: (46, 100)}


def test_the_native_files_give_the_tidy_estimates(reference):
    worst = mapping(
        reference,
        f"""
        select report_group in ('NG', 'PWSI', 'PWSO'), (count(*), max(greatest(
            abs(native.estimate / tidy.estimate - 1), abs(native.variance / tidy.variance - 1)
        )) filter (tidy.variance > 0))
        from (from marts.sport_removals where assessment = 'goa_sport_2018') tidy
        join (from marts.sport_removals where assessment = 'goa_sport_2018_native') native using ({KEY})
        group by all""",
    )
    assert worst[False][0] + worst[True][0] == 1722
    # The native shares of the port-weighted groups were weighted by the agency, and agree with ours to 1e-5.
    assert worst[False][1] < 1e-6 and worst[True][1] < 1e-3


def test_negative_variances_and_odd_counts_are_flagged(reference):
    assert one(
        reference,
        """select count(*), bool_and(has_negative_variance), min(report_group), max(report_group)
        from marts.sport_removals where assessment = 'goa_sport_2018' and signed_variance < 0""",
    ) == (13, True, "EASTSIDE", "EASTSIDE")
    flags = mapping(
        reference,
        "select flag, list((area, year)) from marts.sport_flags where assessment = 'goa_sport_2018' group by all",
    )
    assert flags["total_above_assemblages"] == [("PWSO", 2005)]
    assert sorted(flags["groups_above_assemblage"]) == [("NSEI", year) for year in (2013, 2016, 2017, 2018)]


def test_sensitivity(reference):
    count, mean, limits = one(
        reference,
        f"""
        select count(*), max(abs(o.mean_difference_points - t.mean_difference_points)),
            max(greatest(abs(lower_points - lower95_points), abs(upper_points - upper95_points)))
        from {expected("sport/expected/sensitivity")} t join marts.sport_sensitivity o using (report_group, n_years)
        where assessment = 'goa_sport_2018' and t.comparison like '%\\_' || quantity escape '\\'""",
    )
    assert count == 50 and mean < 1e-4 and limits < 0.3
