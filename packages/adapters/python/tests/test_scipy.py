"""vc as a method for SciPy, with NumPy's arrays."""

import unittest
from functools import partial

import numpy as np
from scipy import optimize, sparse

import vc

minimize = partial(optimize.minimize, jac=True, method=vc.minimize)
TARGET = np.array([4.0, 3.0, 2.0])


def distance(x):
    x -= TARGET
    return abs(x).sum(), np.sign(x)


class Method(unittest.TestCase):
    def test_rows_and_cuts(self):
        asked = []
        result = minimize(
            lambda x: asked.append(x[0]) or distance(x),
            np.zeros(3),
            bounds=optimize.Bounds(0, np.inf),
            tol=1e-8,
            constraints=[
                optimize.LinearConstraint(sparse.csr_matrix([[0, 1, 1]]), 4, 4),
                optimize.NonlinearConstraint(
                    lambda x: [x[0] ** 2, -x[1]],
                    [-np.inf, -50],
                    [4, np.inf],
                    jac=lambda x: sparse.coo_matrix([[2 * x[0], 0, 0], [0, -1, 0]]),
                    keep_feasible=True,
                ),
                {
                    "type": "ineq",
                    "fun": lambda x, a: a - x[2],
                    "jac": lambda x, a: [0, 0, -1],
                    "args": (1,),
                },
            ],
        )
        self.assertIsInstance(result, optimize.OptimizeResult)
        self.assertEqual((result.success, result.tolerance), (True, 1e-8))
        np.testing.assert_allclose([result.fun, *result.x], [3, 2, 3, 1], atol=1e-3)
        self.assertLessEqual(max(asked), 2)

    def test_a_nonlinear_constraint_counts_at_every_point(self):
        disc = optimize.NonlinearConstraint(
            lambda x: -x @ x, -2, np.inf, jac=lambda x: sparse.csr_matrix(-2 * x)
        )
        result = minimize(lambda x: (x.sum(), np.ones(2)), [5.0, 0], constraints=disc)
        self.assertTrue(result.success)
        self.assertLessEqual(result.x @ result.x, 2)
        np.testing.assert_allclose([result.fun, *result.constraintDuals], [-2, -0.5], atol=1e-2)

    def test_infinity_and_terms_pass_through_scipy(self):
        def fun(x):
            if x[0] <= 0:
                return np.inf
            return [(x[0], np.ones(1, int)), (-np.log(x), sparse.csr_matrix(-1 / x))]

        self.assertAlmostEqual(minimize(fun, [20.0]).fun, 1, 5)

    def test_a_separate_jac_and_a_limit(self):
        seen = []
        result = minimize(
            lambda x: x @ x,
            [3.0],
            jac=lambda x: 2 * x,
            callback=seen.append,
            options={"maxiter": 1},
        )
        self.assertEqual((result.success, result.nfev, seen), (False, 1, [np.array([3.0])]))

    def test_wrong_shapes(self):
        nonlinear = partial(optimize.NonlinearConstraint, lambda x: x @ x)
        for complaint, fun, constraints in [
            ("scalar value", lambda x: (abs(x), np.sign(x)), ()),
            (r"shape \(3, 3\)", lambda x: (1, np.eye(3)), ()),
            ("subgradient", lambda x: (1, x * 1j), ()),
            ("length 3", distance, optimize.LinearConstraint([[1, 1]], 0, 1)),
            ("finite differences", distance, nonlinear(-np.inf, 1)),
            ("two limits", distance, nonlinear(1, 4, jac=lambda x: 2 * x)),
            ("limits.*length 1", distance, nonlinear(-np.inf, [1, 2], jac=lambda x: 2 * x)),
            (r"shape \(1, 3\)", distance, nonlinear(-np.inf, 1, jac=lambda x: sparse.eye(3))),
        ]:
            with self.subTest(complaint), self.assertRaisesRegex(ValueError, complaint):
                minimize(fun, np.ones(3), constraints=constraints)
