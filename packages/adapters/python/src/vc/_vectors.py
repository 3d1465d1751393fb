"""Numbers, vectors and matrices in the forms that users have them, checked and copied.

NumPy and SciPy are never imported for their own sake: their objects are known by what they can do.
"""

from __future__ import annotations

import operator
import reprlib
from array import array
from collections.abc import Mapping, Set
from typing import Any

from ._errors import InputError


def expected(what: str, wanted: str, given: Any) -> InputError:
    shape = getattr(given, "shape", None)
    got = f"an array of shape {tuple(shape)}" if shape else reprlib.repr(given)
    return InputError(f"{what}: expected {wanted}, got {got}")


def doubles(values: Any, what: str, length: int | None = None) -> array:
    """A copy of a flat list or array of numbers. One number counts as a list of one."""
    wanted = "a list of numbers" if length is None else f"a list of length {length}"
    try:
        copy = _flat(values)
    except (TypeError, ValueError):
        raise expected(what, wanted, values) from None
    if length is not None and len(copy) != length:
        raise expected(what, wanted, values)
    return copy


def _flat(values: Any) -> array:
    if hasattr(values, "__array__"):
        values = values.__array__()
        if values.ndim > 1 or values.dtype.kind not in "biufO":
            raise TypeError
        if values.dtype.kind != "O":
            return array("d", values.astype(float, copy=False).tobytes())
        values = values.tolist()
    if isinstance(values, (str, bytes, Mapping, Set)):
        raise TypeError
    return array("d", list(values) if hasattr(values, "__iter__") else [values])


def number(value: Any, what: str) -> float:
    """A number, which SciPy also lets be an array with one entry."""
    if isinstance(value, float):
        return value
    try:
        return doubles(value.ravel() if hasattr(value, "ravel") else value, what, 1)[0]
    except InputError:
        raise expected(what, "a scalar value", value) from None


def limits(values: Any, what: str, length: int, none: float) -> array:
    """A limit for each entry, from one for all or one for each. None stands for `none`."""
    values = values.tolist() if hasattr(values, "tolist") else values
    listed = list(values) if hasattr(values, "__iter__") else [values]
    listed = [none if value is None else value for value in listed]
    return doubles(listed * length if len(listed) == 1 else listed, what, length)


def slope(values: Any, what: str, dimension: int) -> array | dict[str, Any]:
    """A subgradient or a normal: dense, {"indices": …, "values": …}, or a sparse row of SciPy."""
    if hasattr(values, "tocsr"):
        if values.shape not in [(dimension,), (1, dimension), (dimension, 1)]:
            raise expected(what, f"a list of length {dimension}", values)
        return rows(values.reshape((1, dimension)), what, dimension)[0]
    if not isinstance(values, Mapping):
        return doubles(values, what, dimension)
    try:
        indices = [operator.index(index) for index in values["indices"]]
        return {
            **values,
            "indices": indices,
            "values": doubles(values["values"], what, len(indices)),
        }
    except (KeyError, TypeError):
        raise expected(what, '{"indices": whole numbers, "values": numbers}', values) from None


def rows(matrix: Any, what: str, dimension: int, count: int | None = None) -> list[Any]:
    """Each row of a dense or sparse matrix, as a slope. A single row may be given flat."""
    found: list[Any]
    wanted = f"a matrix of shape ({'m' if count is None else count}, {dimension})"
    if hasattr(matrix, "tocsr"):
        csr = (matrix.reshape((1, -1)) if len(matrix.shape) == 1 else matrix).tocsr(copy=True)
        if csr.shape[1] != dimension:
            raise expected(what, wanted, matrix)
        csr.sum_duplicates()
        starts, indices, values = csr.indptr.tolist(), csr.indices.tolist(), doubles(csr.data, what)
        found = [
            {"indices": indices[a:b], "values": values[a:b]} for a, b in zip(starts, starts[1:])
        ]
    else:
        dense = matrix.__array__() if hasattr(matrix, "__array__") else matrix
        is_list = isinstance(dense, (list, tuple))
        is_nested = (
            all(hasattr(row, "__len__") for row in dense)
            if is_list
            else getattr(dense, "ndim", 0) > 1
        )
        found = [
            slope(row, f"a row of {what}", dimension) for row in (dense if is_nested else [dense])
        ]
    if count is not None and len(found) != count:
        raise expected(what, wanted, matrix)
    return found


def negated(vector: Any) -> array | dict[str, Any]:
    if isinstance(vector, dict):
        return {**vector, "values": negated(vector["values"])}
    return array("d", map(operator.neg, vector))


def as_list(vector: array) -> list[float]:
    return vector.tolist()


def as_numpy(vector: array) -> Any:
    import numpy

    return numpy.frombuffer(vector).copy()
