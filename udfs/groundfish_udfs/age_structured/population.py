"""Population dynamics: mortality, recruitment, the first year's ages, and numbers at age from them.

Matrices have one row per age and one column per year, and there is one for each sex.
"""

import casadi as ca
import numpy as np

from groundfish_udfs.age_structured.data import AgeData, CatchSeries
from groundfish_udfs.age_structured.inputs import Gear
from groundfish_udfs.age_structured.parameters import ParameterSet
from groundfish_udfs.age_structured.selectivity import selectivities
from groundfish_udfs.autodiff import Expression

STARTING_RECRUITS = 1e6


def f_label(series: CatchSeries) -> str:
    return series.gear.gear + f":{series.sex}" * (series.sex != "all")


class Population:
    def __init__(self, data: AgeData, parameters: ParameterSet) -> None:
        self.data, self._parameters = data, parameters
        self.selectivity = {key: self._each_year(curve) for key, curve in selectivities(data, parameters).items()}
        self.natural_mortality = self._natural_mortality()  # a row, by year
        self.maturity = self._maturity()
        self.rates = self._fishing_rates()  # a row by year, for each catch series
        self.fishing: dict[tuple[str, str], Expression] = {}  # F at age, by fleet and sex
        for series, rate in zip(data.catches, self.rates, strict=True):
            for sex in data.sexes_in(series.sex):
                key = series.gear.gear, sex
                self.fishing[key] = self.fishing.get(key, 0) + self.selectivity[key] * self._each_age(rate)
        self.f = {sex: sum(f for (_, each), f in self.fishing.items() if each == sex) for sex in data.sexes}
        self.z = {sex: self._each_age(self.natural_mortality) + self.f[sex] for sex in data.sexes}

        recruits, first_ages = self._recruitment()
        self.numbers, self.next_numbers, self.mean_numbers = {}, {}, {}
        for sex in data.sexes:
            survival = ca.exp(-self.z[sex])
            numbers = self._age_cohorts(recruits / len(data.sexes), first_ages / len(data.sexes), survival)
            self.numbers[sex], self.next_numbers[sex] = ca.horzcat(*numbers[:-1]), numbers[-1]
            self.mean_numbers[sex] = self.numbers[sex] * (1 - survival) / self.z[sex]

    def numbers_at(
        self, sex: str, time: float | None, mortality: str, columns: list[int] | slice = slice(None)
    ) -> Expression:
        """Numbers part-way through the year, or with no time their mean over it."""
        if time is None:
            return self.mean_numbers[sex][:, columns]
        if time == 0:
            return self.numbers[sex][:, columns]
        z = self.z[sex] if mortality == "total" else self._each_age(self.natural_mortality)
        return self.numbers[sex][:, columns] * ca.exp(-time * z[:, columns])

    def catch_at_age(self, gear: Gear, sex: str, columns: list[int]) -> Expression:
        """Baranov: F / Z (1 - exp(-Z)) N, which is F times the mean numbers."""
        return self.fishing[gear.gear, sex][:, columns] * self.mean_numbers[sex][:, columns]

    def spawning_biomass_t(self) -> Expression:
        data, sex = self.data, self.data.sexes[0]
        alive = self.numbers_at(sex, data.settings.spawning_time, data.settings.spawning_mortality)
        return (0.5 if sex == "all" else 1.0) * ca.sum1(alive * self.maturity * data.weight_kg[sex]) / 1000

    def _natural_mortality(self) -> Expression:
        settings, years = self.data.settings, self.data.years
        m = self._parameters.scalar(
            "natural_mortality", settings.natural_mortality, is_fixed=settings.mortality_form == "fixed"
        )
        if settings.mortality_form != "random_walk":
            return m * ca.MX.ones(1, len(years))
        steps = self._parameters.vector("mortality_step", years[1:])
        self._parameters.penalties["mortality_steps"] = ca.sumsqr(steps) / (2 * settings.mortality_step_sd**2)
        return m * ca.exp(ca.vertcat(0, ca.cumsum(steps))).T

    def _maturity(self) -> Expression:
        data, samples = self.data, sorted(self.data.inputs.maturity_samples, key=lambda s: (s.age, s.sampled, s.mature))
        if data.maturity is not None:
            return ca.DM(data.maturity)
        halfway = float(np.mean([s.age for s in samples if 0 < s.mature < s.sampled] or data.ages))
        intercept = self._parameters.scalar("maturity_intercept", -0.3 * halfway, is_positive=False)
        slope = self._parameters.scalar("maturity_slope", 0.3, is_positive=False)
        logits = intercept + slope * ca.DM([s.age for s in samples])
        mature, sampled = ca.DM([s.weight * s.mature for s in samples]), ca.DM([s.weight * s.sampled for s in samples])
        self._parameters.penalties["maturity"] = ca.dot(sampled, ca.log1p(ca.exp(logits))) - ca.dot(mature, logits)
        return self._each_year(1 / (1 + ca.exp(-intercept - slope * ca.DM(data.ages))))

    def _fishing_rates(self) -> list[Expression]:
        """f = mean_f exp(deviation), and zero in a year with no catch. The sexes of a fleet share its mean."""
        parameters, means, rates = self._parameters, {}, []
        for series in self.data.catches:
            gear, label = series.gear, f_label(series)
            if gear.gear not in means:
                means[gear.gear] = parameters.scalar(f"mean_f[{gear.gear}]", self.data.settings.natural_mortality / 2)
                is_centred = gear.f_sum_to_zero or gear.f_deviation_sd is None
            else:
                is_centred = False  # the first sex has fixed the mean
            deviations = parameters.vector(
                "f_deviation", (f"{label}:{year}" for year in self.data.years[series.columns]), sum_to_zero=is_centred
            )
            if gear.f_deviation_sd:
                parameters.penalties[f"f_deviations:{label}"] = ca.sumsqr(deviations) / (2 * gear.f_deviation_sd**2)
            to_years = ca.sparsify(ca.DM(np.eye(len(self.data.years))[:, series.columns]))
            rates.append(ca.densify(to_years @ (means[gear.gear] * ca.exp(deviations))).T)
        return rates

    def _recruitment(self) -> tuple[Expression, Expression]:
        """Recruits of each year and the next, and the older fish of the first year, for both sexes together."""
        data, settings, parameters = self.data, self.data.settings, self._parameters
        is_centred, n_estimated = settings.deviations_sum_to_zero, len(data.years) - settings.unestimated_recruit_years
        sigma = parameters.scalar("sigma_r", settings.sigma_r, is_fixed=True)
        deviations = parameters.vector("recruit_deviation", data.years[:n_estimated], sum_to_zero=is_centred)
        # For deviations that sum to zero, the shift by sigma^2 / 2 only adds a constant while sigma is fixed.
        is_about_mean = settings.deviations_about_mean and not is_centred
        parameters.penalties["recruitment"] = _normal(deviations + (is_centred or is_about_mean) * sigma**2 / 2, sigma)
        expected = (not is_about_mean) * sigma**2 / 2 * ca.DM.ones(settings.unestimated_recruit_years + 1)
        mean = parameters.scalar("mean_recruits", STARTING_RECRUITS)
        return mean * ca.exp(ca.vertcat(deviations, expected)), self._first_ages(mean, sigma, is_about_mean)

    def _first_ages(self, mean_recruits: Expression, sigma: Expression, is_about_mean: bool) -> Expression:
        data, settings, parameters = self.data, self.data.settings, self._parameters
        older = data.ages[1:]
        oldest = {"all": data.ages[-1], "below_plus_group": data.ages[-2], "none": -1}[settings.initial_deviations]
        first_ages = ca.DM.ones(len(older))
        if len(own := older[older <= min(oldest, data.pooled_age)]):
            if "sigma_initial" in parameters.rules:
                sigma = parameters.scalar("sigma_initial", settings.sigma_r)
            is_centred = settings.initial_sum_to_zero
            is_centred = settings.deviations_sum_to_zero if is_centred is None else is_centred
            deviations = parameters.vector("initial_deviation", own, sum_to_zero=is_centred)
            parameters.penalties["initial_ages"] = _normal(deviations + is_about_mean * sigma**2 / 2, sigma)
            # Pooled ages share a deviation, and an age with none takes the zero at the end.
            positions = np.where(older <= oldest, np.minimum(older, data.pooled_age) - older[0], len(own))
            first_ages = ca.exp(ca.vertcat(deviations, 0))[positions.tolist()]
        is_shared = settings.initial_mean == "recruits"
        first_ages = first_ages * (mean_recruits if is_shared else parameters.scalar("mean_initial", STARTING_RECRUITS))
        m = self.natural_mortality[0]
        if settings.initial_ages != "flat":
            first_ages *= ca.exp(-m * ca.DM(older - data.ages[0]))
        if settings.initial_ages == "equilibrium":
            first_ages = ca.vertcat(first_ages[:-1], first_ages[-1] / (1 - ca.exp(-m)))
        return first_ages

    def _age_cohorts(self, recruits: Expression, first_ages: Expression, survival: Expression) -> list[Expression]:
        """N[a + 1, y + 1] = N[a, y] S[a, y]. The plus group keeps its own survivors; under two_term it is instead
        its newcomers times 1 + S."""
        n_ages, is_standard = len(self.data.ages), self.data.settings.plus_group == "standard"
        older = np.eye(n_ages - 1, n_ages)
        older[-1, -1] = is_standard
        to_older, survivals, entering = ca.sparsify(ca.DM(older)), ca.horzsplit(survival), ca.vertsplit(recruits)
        numbers = [ca.vertcat(entering[0], first_ages)]
        for year, survived in enumerate(survivals, 1):
            aged = to_older @ (numbers[-1] * survived)
            if not is_standard:
                aged = ca.vertcat(aged[:-1], aged[-1] * (1 + survivals[min(year, len(survivals) - 1)][-1]))
            numbers.append(ca.vertcat(entering[year], aged))
        return numbers

    def _each_year(self, column: Expression) -> Expression:
        return ca.repmat(column, 1, len(self.data.years) // column.shape[1])

    def _each_age(self, row: Expression) -> Expression:
        return ca.repmat(row, len(self.data.ages), 1)


def _normal(deviations: Expression, sigma: Expression) -> Expression:
    return ca.sumsqr(deviations) / (2 * sigma**2) + deviations.numel() * ca.log(sigma)
