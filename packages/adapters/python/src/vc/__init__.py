"""Convex optimization from an oracle, with a proof.

    import vc
    result = vc.minimize(lambda x: (abs(x[0] - 1), [1 if x[0] > 1 else -1]), [5])
    print(result.x, result.fun, result.bound)

The solver runs in a Node process beside this one. `minimize` is also a method for SciPy:
scipy.optimize.minimize(fun, x0, jac=True, method=vc.minimize).
"""

from ._errors import Error, InputError
from ._oracle import run
from ._result import Result
from ._solve import find_feasible, maximize, minimize

__all__ = ["Error", "InputError", "Result", "find_feasible", "maximize", "minimize", "run"]
