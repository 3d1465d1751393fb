"""The public functions: they describe the problem to `vc run -`, and answer its questions."""

from __future__ import annotations

import inspect
import math
from array import array
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Executor
from contextlib import suppress
from typing import Any

from ._answers import Message
from ._constraints import Constraints, read_bounds
from ._errors import Error, InputError
from ._oracle import Question, Terms, answer
from ._process import Process, bundled_command
from ._result import Result, progress_of, result_of
from ._vectors import as_list, as_numpy, doubles, expected

Function = Callable[..., Any]


def minimize(
    fun: Function | Sequence[Function],
    x0: Any,
    args: Any = (),
    jac: Function | bool | None = None,
    bounds: Any = None,
    constraints: Any = (),
    tol: float | None = None,
    callback: Function | None = None,
    maxiter: int | None = None,
    disp: bool = False,
    version: str | None = None,
    command: Sequence[str] | None = None,
    hess: Any = None,
    hessp: Any = None,
    *,
    linear: Mapping[str, Any] | None = None,
    separate: Function | None = None,
    quasiconvex: bool = False,
    executor: Executor | None = None,
    warm_start: Mapping[str, Any] | None = None,
    **flags: Any,
) -> Result:
    """Minimizes a convex function, and proves how close the answer is.

    fun: `fun(x, *args)` returns (value, subgradient); a dict with "value", "subgradient" and
        perhaps "error", "primal" and "minorants"; or a list of those, the terms of a sum. Outside
        its domain it returns math.inf. `fun` may also be a list of such functions, for their sum.
    x0: the first point. If it is a NumPy array, so are x and the result's vectors.
    jac: gives the subgradient, if `fun` returns only the value.
    bounds: a (lower, upper) pair for each variable, with None for no limit, or SciPy's Bounds.
    constraints: one or a list of: a function that answers as `fun` does, for convex g(x) <= 0;
        SciPy's LinearConstraint or NonlinearConstraint; {"type": "ineq", "fun": g, "jac": dg}.
    tol, maxiter: the relative gap to prove, and the most calls.
    callback: `callback(x)` or `callback(intermediate_result)`, after each evaluation. It may raise
        StopIteration to end the run.
    disp: shows progress on standard error.
    version: names the problem's data, for a checkpoint or a warm start.
    command: how to start vc, in place of the command that this package holds.
    hess, hessp: not used; SciPy passes them to every method.
    linear: known rows, as {"matrix": ..., "lower": ..., "upper": ...}.
    separate: `separate(x)` gives None if x is feasible, else {"normal": ..., "violation": ...}.
    executor: runs a list of functions side by side.
    warm_start: an earlier result, whose cuts are used again.
    flags: any flag of `vc run`, such as time_limit=60, checkpoint="run.json" or verify=True.

    An exception in your functions, or Ctrl-C, reaches the caller with the best result as `result`.
    """
    start = doubles(x0, "x0")
    vector = as_numpy if hasattr(x0, "dtype") else as_list
    args = args if isinstance(args, (tuple, list)) else (args,)
    terms = None if fun is _NO_OBJECTIVE else _terms(fun, jac, executor)
    known = Constraints(constraints, linear, len(start))
    worst = -math.inf if flags.get("maximize") else math.inf
    if warm_start is not None and not isinstance(warm_start, Mapping):
        raise expected("warm_start", "an earlier result", warm_start)
    problem = {
        "dimension": len(start),
        "goal": "minimize" if terms else "findFeasible",
        "start": start,
        "bounds": read_bounds(bounds, len(start)),
        "linear": known.linear(),
        "quasiconvex": quasiconvex,
        "version": version,
        "warmStart": warm_start,
        "packed": True,
    }
    defaults = {"tolerance": tol, "max_calls": maxiter, "quiet": not disp, "certificate": True}
    words = _words({**defaults, **flags, "progress": callback is not None})

    def ask(message: Message) -> Message:
        threshold = worst if message["threshold"] is None else message["threshold"]
        question = Question(
            message["x"], vector, tuple(args), (threshold, message["accuracy"]), worst
        )
        return answer(question, terms, known, separate)

    tell = _listener(callback, vector, worst) if callback is not None else None
    with Process([*(command or bundled_command()), "run", *words, "-"]) as process:
        try:
            is_stopped = _converse(process, problem, ask, tell)
            report = process.result(vector)
        except BaseException as error:
            process.stop()
            with suppress(Error, AttributeError):
                setattr(error, "result", result_of(_as_aborted(process.result(vector)), worst))
            raise
    result = result_of(_as_aborted(report) if is_stopped else report, worst)
    if result["status"] == "error":
        failure = (Error if result["error"]["kind"] == "system" else InputError)(
            result["error"]["message"]
        )
        failure.result = result
        raise failure
    return result


def maximize(fun: Function | Sequence[Function], x0: Any, *args: Any, **options: Any) -> Result:
    """`minimize` for a concave function. Outside its domain it returns -math.inf."""
    return minimize(fun, x0, *args, maximize=True, **options)


def find_feasible(x0: Any, **options: Any) -> Result:
    """Finds a point that meets the constraints, or proves that there is none. See `minimize`."""
    return minimize(_NO_OBJECTIVE, x0, **options)


_NO_OBJECTIVE: Any = object()


def _terms(fun: Any, jac: Any, executor: Executor | None) -> Terms:
    # For jac=True, SciPy wraps the function in one that can pass on nothing but a pair.
    if type(fun).__name__ == "MemoizeJac":
        fun, jac = fun.fun, None
    if not (callable(jac) or jac in (None, True, False)):
        raise expected("jac", "a function, as finite differences give false cuts at a kink", jac)
    if callable(fun):
        if executor:
            raise InputError(
                "executor: it needs `fun` to be a list of functions, one for each term"
            )
    elif not (isinstance(fun, Sequence) and fun and all(map(callable, fun))) or callable(jac):
        raise expected(
            "fun", "a function, or a list of functions that give their own subgradients", fun
        )
    return Terms(fun, jac if callable(jac) else None, executor)


def _words(flags: Mapping[str, Any]) -> list[str]:
    return [
        "--" + name.replace("_", "-") + ("" if value is True else f"={value}")
        for name, value in flags.items()
        if value is not None and value is not False
    ]


Listener = Callable[[Message, array, float], Any]


def _listener(callback: Function, vector: Callable[[array], Any], worst: float) -> Listener:
    """As in SciPy, the name of its parameter says what a callback is given."""
    names: Any = ()
    with suppress(ValueError):
        names = inspect.signature(callback).parameters
    if "intermediate_result" not in names:
        return lambda _, x, __: callback(vector(x))
    return lambda progress, x, fun: callback(
        intermediate_result=progress_of(progress, worst, vector(x), fun)
    )


def _converse(
    process: Process, problem: Message, ask: Callable[[Message], Message], tell: Listener | None
) -> bool:
    """Answers until vc ends. Returns whether the callback stopped it."""
    process.send(problem)
    x, terms = array("d"), []
    while (message := process.receive()) is not None:
        if "progress" not in message:
            given = ask(message)
            process.send(given)
            x, terms = message["x"], given.get("terms", [])
        elif tell and terms and math.isfinite(value := sum(term["value"] for term in terms)):
            try:
                tell(message["progress"], x, value)
            except StopIteration:
                process.stop()
                return True
    return False


def _as_aborted(report: Message) -> Message:
    """If vc was stopped by the end of its input, it blames the oracle."""
    if report.get("error", {}).get("kind") != "oracle":
        return report
    rest = {key: part for key, part in report.items() if key != "error"}
    return {**rest, "status": "aborted", "message": "The run was stopped."}
