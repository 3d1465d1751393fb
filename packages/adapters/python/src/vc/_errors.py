from typing import Any


class Error(RuntimeError):
    """The solve failed. `result` has its best point so far, if it had begun."""

    result: Any = None


class InputError(Error, ValueError):
    """An argument, or an answer of an oracle, has the wrong shape or value."""
