"""What an oracle returns, as the protocol of `vc run` has it. The command checks the rest."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from ._vectors import doubles, expected, number, slope

Message = dict[str, Any]

NEEDS_SLOPE = "vc needs a subgradient: return (value, subgradient), or pass jac"


def evaluations(given: Any, what: str, dimension: int) -> list[Message]:
    """One evaluation, or a list of them. Each is a dict, or a pair of value and subgradient."""
    if not _is_list(given):
        return [evaluation(given, what, dimension)]
    return [evaluation(each, f"{what}[{k}]", dimension) for k, each in enumerate(given)]


def _is_list(given: Any) -> bool:
    if not isinstance(given, (list, tuple)):
        return False
    # Of two items, the second may be the first one's subgradient.
    telling = given[:1] if len(given) == 2 else given
    return not given or any(isinstance(each, Mapping) or _is_pair(each) for each in telling)


def _is_pair(given: Any) -> bool:
    return isinstance(given, (list, tuple)) and len(given) == 2


def evaluation(given: Any, what: str, dimension: int) -> Message:
    if isinstance(given, Mapping):
        fields = {key: part for key, part in given.items() if part is not None}
    else:
        fields = dict(zip(("value", "subgradient"), given)) if _is_pair(given) else {"value": given}
    value = fields["value"] = number(fields.get("value"), f"the value of {what}")
    if math.isinf(value):
        return {"value": value}
    if fields.get("subgradient") is None:
        if isinstance(given, Mapping):
            raise expected(what, 'a dict with "value" and "subgradient"', list(given))
        raise TypeError(NEEDS_SLOPE)
    fields["subgradient"] = slope(fields["subgradient"], f"the subgradient of {what}", dimension)
    if "error" in fields:
        fields["error"] = number(fields["error"], f"the error of {what}")
    if "minorants" in fields:
        fields["minorants"] = [
            evaluation(each, f"minorant {k} of {what}", dimension)
            for k, each in enumerate(fields["minorants"])
        ]
    return _with_primal(fields, what)


def cuts(given: Any, dimension: int) -> list[Message]:
    """What `separate` returns: None, a cut or a list of cuts."""
    listed = [] if given is None else given if isinstance(given, (list, tuple)) else [given]
    return [_cut(each, dimension) for each in listed]


def _cut(given: Any, dimension: int) -> Message:
    if not isinstance(given, Mapping) or "normal" not in given:
        raise expected("separate(x)", 'None, or cuts {"normal": …, "violation": …}', given)
    fields = {key: part for key, part in given.items() if part is not None}
    fields["normal"] = slope(given["normal"], "the normal of separate(x)", dimension)
    if "violation" in fields:
        fields["violation"] = number(fields["violation"], "the violation of separate(x)")
    return _with_primal(fields, "separate(x)")


def _with_primal(fields: Message, what: str) -> Message:
    if "primal" in fields:
        fields["primal"] = doubles(fields["primal"], f"the primal of {what}")
    return fields
