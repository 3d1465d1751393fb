"""Asks the user's functions at a point, and gathers what they say into one answer."""

from __future__ import annotations

import math
import time
from array import array
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_EXCEPTION, Executor, wait
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any

from . import _answers
from ._answers import Message
from ._constraints import Constraints
from ._vectors import number

_demand = ContextVar("demand", default=(math.inf, 0.0))


class Run:
    """How good an answer the solver needs at this call. An oracle reads it as `vc.run`."""

    @property
    def threshold(self) -> float:
        """A cut that is higher than this at x is enough; infinite if the true value is needed."""
        return _demand.get()[0]

    @property
    def accuracy(self) -> float:
        """An `error` up to this costs no calls."""
        return _demand.get()[1]


run = Run()


@dataclass
class Question:
    """All that a term needs besides its function. It can be sent to another process."""

    x: array
    vector: Callable[[array], Any]
    args: tuple[Any, ...]
    demand: tuple[float, float]
    #: The value outside the domain.
    outside: float

    def point(self) -> Any:
        return self.vector(self.x)


def evaluate(
    question: Question, name: str, fun: Callable[..., Any], jac: Callable[..., Any] | None = None
) -> tuple[list[Message], float]:
    """The terms that one function gives, and the seconds that it took."""
    started = time.perf_counter()
    token = _demand.set(question.demand)
    try:
        try:
            given = fun(question.point(), *question.args)
        except OverflowError:
            # Where JavaScript and NumPy give infinity, math.exp and ** raise this.
            given = question.outside
        if jac:
            value = number(given, f"the value of {name}")
            given = value if math.isinf(value) else (value, jac(question.point(), *question.args))
        return _answers.evaluations(given, name, len(question.x)), time.perf_counter() - started
    finally:
        _demand.reset(token)


class Terms:
    """The objective: one function, or one for each term, which an executor may run side by side."""

    def __init__(self, fun: Any, jac: Callable[..., Any] | None, executor: Executor | None) -> None:
        self._executor = executor
        self._tasks: Sequence[tuple[Any, ...]] = (
            [("fun(x)", fun, jac)]
            if callable(fun)
            else [(f"fun[{k}](x)", each) for k, each in enumerate(fun)]
        )
        self._seconds = [0.0] * len(self._tasks)

    def ask(self, question: Question) -> list[Message]:
        if self._executor:
            done = self._side_by_side(self._executor, question)
        else:
            done = [evaluate(question, *task) for task in self._tasks]
        self._seconds = [seconds for _, seconds in done]
        return [term for terms, _ in done for term in terms]

    def _side_by_side(
        self, executor: Executor, question: Question
    ) -> list[tuple[list[Message], float]]:
        futures = {}
        try:
            # The slowest of the last call go first, so that none of them begins late.
            for k in sorted(range(len(self._tasks)), key=lambda k: -self._seconds[k]):
                futures[k] = executor.submit(evaluate, question, *self._tasks[k])
            for future in wait(futures.values(), return_when=FIRST_EXCEPTION).done:
                future.result()
            return [futures[k].result() for k in range(len(futures))]
        finally:
            for future in futures.values():
                future.cancel()


def answer(
    question: Question,
    terms: Terms | None,
    constraints: Constraints,
    separate: Callable[..., Any] | None,
) -> Message:
    token = _demand.set(question.demand)
    try:
        cuts = constraints.cuts(question.point)
        if separate and not cuts:
            cuts = _answers.cuts(separate(question.point()), len(question.x))
        if cuts:
            return {"cuts": cuts}
        values = {"terms": terms.ask(question)} if terms else {"cuts": []}
        return {**values, "constraints": constraints.values(question.point) or None}
    finally:
        _demand.reset(token)
