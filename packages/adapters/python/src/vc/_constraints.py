"""Bounds and constraints in SciPy's forms, sorted into those of vc."""

from __future__ import annotations

import math
from array import array
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ._answers import Message, evaluations
from ._errors import InputError
from ._vectors import doubles, expected, limits, negated, rows

#: Gives a fresh copy of the point, which a user's function may keep or overwrite.
Point = Callable[[], Any]


def read_bounds(bounds: Any, dimension: int) -> Message | None:
    if bounds is None:
        return None
    if hasattr(bounds, "lb"):
        return _interval(bounds.lb, bounds.ub, "bounds", dimension)
    try:
        pairs = [(lower, upper) for lower, upper in bounds]
    except (TypeError, ValueError):
        raise expected("bounds", "a (lower, upper) pair for each variable", bounds) from None
    return _interval([pair[0] for pair in pairs], [pair[1] for pair in pairs], "bounds", dimension)


def _interval(lower: Any, upper: Any, what: str, length: int) -> Message:
    return {
        "lower": limits(lower, f"the lower limits of {what}", length, -math.inf),
        "upper": limits(upper, f"the upper limits of {what}", length, math.inf),
    }


@dataclass
class Nonlinear:
    """lower ≤ fun(x) ≤ upper, where each entry has one limit only."""

    name: str
    fun: Callable[..., Any]
    jac: Callable[..., Any]
    lower: Any
    upper: Any
    args: tuple[Any, ...] = ()
    is_checked: bool = False

    def sides(self, point: Point, dimension: int, only_broken: bool) -> list[Message]:
        """Each limit as a convex function that must be at most 0."""
        values = doubles(self.fun(point(), *self.args), f"the values of {self.name}")
        interval = _interval(self.lower, self.upper, self.name, len(values))
        sides = []
        for k, (value, lower, upper) in enumerate(
            zip(values, interval["lower"], interval["upper"])
        ):
            if lower != -math.inf and upper != math.inf:
                raise InputError(
                    f"{self.name} has two limits, which only a linear function may have. Use a "
                    "LinearConstraint, or keep only the upper limit of a convex function, "
                    "or the lower limit of a concave one"
                )
            if upper != math.inf:
                sides.append((k, value - upper, False))
            elif lower != -math.inf:
                sides.append((k, lower - value, True))
        sides = [side for side in sides if not (only_broken and side[1] <= 0)]
        # Where all is well the Jacobian is not needed, but its shape is checked once.
        if not sides and self.is_checked:
            return []
        slopes = rows(
            self.jac(point(), *self.args), f"the jac of {self.name}", dimension, len(values)
        )
        self.is_checked = True
        return [
            {"value": excess, "subgradient": negated(slopes[k]) if is_lower else slopes[k]}
            for k, excess, is_lower in sides
        ]


class Constraints:
    """Known rows, constraints that reject a point with cuts, and those asked at every point."""

    def __init__(self, constraints: Any, linear: Mapping[str, Any] | None, dimension: int) -> None:
        self._dimension = dimension
        self._rows: list[Any] = []
        self._limits = {"lower": array("d"), "upper": array("d")}
        self._rejecting: list[Nonlinear] = []
        self._costly: list[Nonlinear | Callable[..., Any]] = []
        if linear is not None:
            if not isinstance(linear, Mapping) or {*linear, "lower", "upper"} != {
                "matrix",
                "lower",
                "upper",
            }:
                raise expected("linear", 'a dict with "matrix", and "lower" or "upper"', linear)
            self._add_rows("linear", linear["matrix"], linear.get("lower"), linear.get("upper"))
        listed = (
            constraints
            if isinstance(constraints, (list, tuple))
            else [constraints]
            if constraints
            else []
        )
        for k, each in enumerate(listed):
            self._add(f"constraints[{k}]", each)

    def _add(self, name: str, each: Any) -> None:
        if hasattr(each, "A"):
            self._add_rows(name, each.A, each.lb, each.ub)
        elif hasattr(each, "lb") and hasattr(each, "fun"):
            nonlinear = Nonlinear(name, each.fun, _jacobian(name, each.jac), each.lb, each.ub)
            keeps_feasible = any(doubles(each.keep_feasible, f"keep_feasible of {name}"))
            if keeps_feasible:
                self._rejecting.append(nonlinear)
            else:
                self._costly.append(nonlinear)
        elif isinstance(each, Mapping) and each.get("type") == "ineq" and callable(each.get("fun")):
            jac = _jacobian(name, each.get("jac"))
            self._rejecting.append(Nonlinear(name, each["fun"], jac, 0, None, each.get("args", ())))
        elif callable(each):
            self._costly.append(each)
        else:
            wanted = 'a function, a Linear- or NonlinearConstraint, or a dict of the type "ineq"'
            raise expected(name, wanted, each)

    def _add_rows(self, name: str, matrix: Any, lower: Any, upper: Any) -> None:
        added = rows(matrix, f"the matrix of {name}", self._dimension)
        self._rows += added
        for side, values in _interval(lower, upper, name, len(added)).items():
            self._limits[side] += values

    def linear(self) -> Message | None:
        """All known rows, as one sparse matrix."""
        if not self._rows:
            return None
        starts, indices, values = [0], [], array("d")
        for row in self._rows:
            is_sparse = isinstance(row, dict)
            indices += row["indices"] if is_sparse else range(self._dimension)
            values += row["values"] if is_sparse else row
            starts.append(len(values))
        shape = {"rows": len(self._rows), "columns": self._dimension}
        matrix = {**shape, "starts": starts, "indices": array("d", indices), "values": values}
        return {"matrix": matrix, **self._limits}

    def cuts(self, point: Point) -> list[Message]:
        return [
            {"normal": side["subgradient"], "violation": side["value"]}
            for each in self._rejecting
            for side in each.sides(point, self._dimension, only_broken=True)
        ]

    def values(self, point: Point) -> list[Message]:
        found: list[Message] = []
        for each in self._costly:
            if isinstance(each, Nonlinear):
                found += each.sides(point, self._dimension, only_broken=False)
            else:
                found += evaluations(each(point()), "constraints(x)", self._dimension)
        return found


def _jacobian(name: str, jac: Any) -> Callable[..., Any]:
    if not callable(jac):
        raise expected(
            f"the jac of {name}", "a function, as finite differences give false cuts at a kink", jac
        )
    return jac
