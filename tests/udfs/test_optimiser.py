import numpy as np
import pytest
from scipy.optimize import rosen, rosen_der

from groundfish_udfs.optimiser import NumericalHessian, Parameter, minimise


def quadratic(hessian, centre):
    return NumericalHessian(lambda x: ((x - centre) @ hessian @ (x - centre) / 2, hessian @ (x - centre)))


@pytest.mark.parametrize("size", [2, 12])
def test_finds_rosenbrocks_minimum(size):
    fit = minimise(NumericalHessian(lambda x: (rosen(x), rosen_der(x))), [Parameter(f"x{i}", 0.3) for i in range(size)])
    assert fit.converged
    assert fit.estimates == pytest.approx(np.ones(size), abs=1e-6)


def test_covariance_is_the_inverse_hessian():
    hessian = np.array([[4.0, 1.0], [1.0, 3.0]])
    fit = minimise(quadratic(hessian, np.array([1.0, 2.0])), [Parameter("a", 0), Parameter("b", 0)])
    assert fit.covariance == pytest.approx(np.linalg.inv(hessian))
    assert fit.delta_standard_errors(np.array([[1.0, 1.0]])) == pytest.approx([np.sqrt(5 / 11)])


@pytest.mark.parametrize("may_rest", [True, False])
def test_a_bound_fails_the_fit_unless_it_is_part_of_the_model(may_rest):
    parameters = [Parameter("a", 0, upper=1, may_rest_on_bound=may_rest), Parameter("b", 0)]
    fit = minimise(quadratic(np.eye(2), np.array([3.0, 2.0])), parameters)
    assert fit.converged == may_rest
    assert fit.estimates == pytest.approx([1, 2])
    assert fit.standard_errors == pytest.approx([0, 1])
    assert fit.reason.startswith("converged; held at a bound: a" if may_rest else "a ran to its limit")


def test_confounded_parameters_fail_on_the_hessian():
    fit = minimise(quadratic(np.ones((2, 2)), np.zeros(2)), [Parameter("a", 1), Parameter("b", 2)])
    assert not fit.converged and "not positive definite" in fit.reason


def test_an_endless_slope_fails_on_the_gradient():
    fit = minimise(NumericalHessian(lambda x: (x[0], np.ones(1))), [Parameter("a", 1)])
    assert not fit.converged and "gradient of a" in fit.reason


def test_an_objective_that_is_not_finite_is_a_verdict_not_a_crash():
    fit = minimise(NumericalHessian(lambda x: (np.nan, x)), [Parameter("a", 1)])
    assert not fit.converged and "not finite" in fit.reason
