"""What works with nothing but Python."""

import math
import os
import signal
import tempfile
import threading
import time
import unittest
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial

import vc


def sign(value):
    return (value > 0) - (value < 0)


def distance(x, shift=0):
    """Least, at 1, where x[j] = j + shift."""
    away = [at - j - shift for j, at in enumerate(x)]
    return 1 + sum(map(abs, away)), [sign(entry) for entry in away]


def term(j, x):
    slope = {"indices": [j], "values": [sign(x[j] - j)]}
    return {"value": 1 + abs(x[j] - j), "subgradient": slope, "primal": [j]}


def broken(x):
    raise KeyError("no licence")


class Solving(unittest.TestCase):
    def assert_optimum(self, result, value):
        self.assertEqual((result.status, result.success), ("optimal", True))
        self.assertAlmostEqual(result.fun, value, 4)
        self.assertAlmostEqual(result.bound, value, 4)

    def test_bounds_rows_and_flags(self):
        result = vc.minimize(
            distance,
            [5, 5, 5],
            args=(1,),
            bounds=[(3, None), (None, None), (None, 9)],
            linear={"matrix": [[0, 1, 1]], "upper": 4},
            verify=True,
        )
        self.assert_optimum(result, 4)
        self.assertTrue(result.verification["valid"])
        self.assertEqual([round(v, 3) for v in (result.x[0], *result.rowDuals)], [3, -1])
        self.assertLess(len(repr(result)), 1500)

    def test_maximize_with_a_domain(self):
        outside = []

        def fun(x):
            if x[0] > 0:
                return math.log(x[0]) - 100 * x[0], [1 / x[0] - 100]
            outside.append(x)
            return -math.inf

        self.assert_optimum(vc.maximize(fun, [5]), -1 - math.log(100))
        self.assertTrue(outside)

    def test_terms_give_one_result_wherever_they_run(self):
        terms = [partial(term, j) for j in range(4)]
        solve = partial(vc.minimize, x0=[9] * 4, bounds=[(-10, 10)])
        alone = solve(lambda x: [each(x) for each in terms])
        self.assert_optimum(alone, 4)
        self.assertEqual([round(v, 6) for v in alone.primal], [0, 1, 2, 3])
        for executor in ThreadPoolExecutor(2), ProcessPoolExecutor(2):
            with executor:
                result = solve(terms, executor=executor)
                self.assertEqual((result.x, result.calls), (alone.x, alone.calls))
                with self.assertRaisesRegex(KeyError, "no licence"):
                    solve([*terms, broken], executor=executor)

    def test_separate(self):
        def separate(x):
            return {"normal": [-1, 0], "violation": 2 - x[0]} if x[0] < 2 else None

        self.assert_optimum(vc.minimize(distance, [0, 0], separate=separate), 3)
        empty = vc.find_feasible([0, 0], separate=separate, bounds=[(0, 1)])
        self.assertEqual((empty.status, empty.x, empty.success), ("infeasible", None, False))

    def test_a_heuristic_with_minorants_and_a_costly_constraint(self):
        thresholds = []

        def fun(x):
            def tangent(t):
                return {"value": -2 * t * x[0] + t * t, "subgradient": [-2 * t], "primal": [t]}

            t = round(x[0])
            thresholds.append(vc.run.threshold)
            error = math.inf if tangent(t)["value"] < vc.run.threshold else None
            return {**tangent(t), "error": error, "minorants": [tangent(t - 1), tangent(t + 1)]}

        solve = partial(
            vc.maximize, fun, [9], bounds=[(-9, 9)], constraints=lambda x: (2.25 - x[0], [-1])
        )
        result = solve(verify=True)
        self.assert_optimum(result, -5)
        self.assertEqual(thresholds[0], -math.inf)
        self.assertTrue(any(map(math.isfinite, thresholds)))
        self.assertAlmostEqual(result.constraintDuals[0], 4, 3)
        self.assertAlmostEqual(result.reducedCosts[0], 0, 3)
        self.assertAlmostEqual(sum(c["weight"] * c["primal"][0] for c in result.columns), 2, 3)
        self.assert_optimum(solve(warm_start=result), -5)
        pruned = solve(cutoff=-2)
        self.assertEqual((pruned.status, pruned.success), ("cutoff", False))

    def test_warm_start(self):
        solve = partial(vc.minimize, distance, [7] * 8, version="1")
        cold = solve(bounds=[(-9, 9)])
        warm = solve(bounds=[(-8, 8)], warm_start=cold)
        self.assert_optimum(warm, 1)
        self.assertLess(warm.calls, cold.calls)

    def test_an_exception_arrives_as_itself_and_the_checkpoint_goes_on(self):
        values, failure = [], StopIteration("the oracle's own")

        def fun(x):
            if len(values) == 4:
                raise failure
            values.append(distance(x)[0])
            return distance(x)

        with tempfile.TemporaryDirectory() as folder:
            checkpoint = os.path.join(folder, "run.json")
            with self.assertRaises(StopIteration) as caught:
                vc.minimize(fun, [9, 9, 9], checkpoint=checkpoint)
            resumed = vc.minimize(distance, [9, 9, 9], checkpoint=checkpoint)
        self.assertIs(caught.exception, failure)
        best = failure.result
        self.assertEqual((best.status, best.calls, best.fun), ("aborted", 4, min(values)))
        straight = vc.minimize(distance, [9, 9, 9])
        self.assertEqual((resumed.x, resumed.calls), (straight.x, straight.calls))

    def test_progress_has_the_bound_and_a_stop_keeps_its_point(self):
        seen = []

        def watch(intermediate_result):
            seen.append(intermediate_result)
            if intermediate_result.fun < 1.1:
                raise StopIteration

        result = vc.minimize(distance, [9, 9, 9], bounds=[(-9, 9)], tol=1e-12, callback=watch)
        self.assertEqual((result.status, result.x), ("aborted", seen[-1].x))
        self.assertEqual([each.nfev for each in seen], list(range(1, result.nfev + 1)))
        self.assertTrue(all(each.bound <= 1 <= each.value <= each.fun for each in seen))
        self.assertGreater(seen[-1].bound, -math.inf)

    @unittest.skipIf(os.name == "nt", "it has no such signal")
    def test_ctrl_c_keeps_the_best_result(self):
        calls = []

        def fun(x):
            calls.append(x)
            if len(calls) == 3:
                signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)
                time.sleep(60)
            return distance(x)

        signal.signal(signal.SIGINT, signal.default_int_handler)
        with self.assertRaises(KeyboardInterrupt) as caught:
            vc.minimize(fun, [9, 9])
        self.assertEqual(caught.exception.result.fun, min(distance(x)[0] for x in calls[:2]))

    def test_a_long_answer_after_the_time_limit_does_not_hang(self):
        calls = []

        def fun(x):
            calls.append(x)
            time.sleep(1 if len(calls) == 2 else 0)
            return distance(x)

        result = vc.minimize(fun, [1] * 30_000, time_limit=0.9)
        self.assertEqual(result.status, "time-limit")

    def test_wrong_shapes_are_named(self):
        constraint = {"type": "ineq", "fun": lambda x: [9, 1], "jac": lambda x: [1, -1]}
        for complaint, fun, options in [
            ("scalar value", lambda x: [1, 10, 20], {"jac": lambda x: [1, 1]}),
            ("subgradient of fun.*length 2", lambda x: (1, [1]), {}),
            (r"fun\(x\)\[1\]", lambda x: [(1, [1, 1]), (1, "ab")], {}),
            ("dict with", lambda x: {"value": 1, "gradient": [1, 1]}, {}),
            ("eror: unknown", lambda x: {"value": 1, "subgradient": [1, 1], "eror": 1}, {}),
            ("got NaN", lambda x: (math.nan, [1, 1]), {}),
            (r"jac of constraints\[0\].*\(2, 2\)", distance, {"constraints": constraint}),
            (r"constraints\[0\]", distance, {"constraints": {**constraint, "type": "eq"}}),
            ("bounds.*length 2", distance, {"bounds": [(0, 1)] * 3}),
            ("finite differences", distance, {"jac": "2-point"}),
            ("unknown option.*--tolerance", distance, {"tolerence": 1}),
        ]:
            with self.subTest(complaint), self.assertRaisesRegex(vc.InputError, complaint):
                vc.minimize(fun, [1, 1], **options)
        with self.assertRaisesRegex(TypeError, "needs a subgradient"):
            vc.minimize(lambda x: x[0], [1])
