from __future__ import annotations

import math
import sys
from typing import Any

from ._answers import Message

SUCCESSES = ("optimal", "feasible", "converged", "target")


class Result(dict[str, Any]):
    """The fields of `vc run --json` and of SciPy's result, also as attributes."""

    def __getattr__(self, name: str) -> Any:
        if name not in self:
            raise AttributeError(name)
        return self[name]


class _Folded(list[Any]):
    """A long list of a certificate, which would bury the rest of a printed result."""

    def __repr__(self) -> str:
        return f"<list of {len(self)}>"


def _make(fields: Message, **more: Any) -> Result:
    """Where SciPy is in use, its own kind of result."""
    return getattr(sys.modules.get("scipy.optimize"), "OptimizeResult", Result)(fields, **more)


def _with_infinities(fields: Message, worst: float) -> Message:
    """JSON has null in their place. `worst` is the value of a point that is of no use."""
    bound = worst if fields.get("status") == "infeasible" else -worst
    infinite = {"bound": bound, "gap": math.inf, "estimate": math.inf}
    return {**fields, **{key: infinite[key] for key in infinite if fields.get(key) is None}}


def result_of(report: Message, worst: float) -> Result:
    certificate = report.get("certificate", {})
    certificate.update(
        {key: _Folded(part) for key, part in certificate.items() if isinstance(part, list)}
    )
    calls = report.get("calls", 0)
    return _make(
        _with_infinities(report, worst),
        x=report.get("x"),
        fun=report["value"],
        success=report["status"] in SUCCESSES and report.get("verification", {}).get("valid", True),
        message=report.get("message", report["status"]),
        nfev=calls,
        nit=calls,
    )


def progress_of(progress: Message, worst: float, x: Any, fun: float) -> Result:
    calls = progress["calls"]
    return _make(_with_infinities(progress, worst), x=x, fun=fun, nfev=calls, nit=calls)
