"""The `vc run -` process, and the lines that pass to and from it."""

from __future__ import annotations

import base64
import io
import json
import os
import queue
import shutil
import subprocess
import threading
import weakref
from array import array
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from ._answers import Message
from ._errors import Error

SCRIPT = "node_modules/@vc/cli/bin/vc.js"
# By default Node compiles on four threads, which on few cores make both sides wait at each call.
POOL_BY_CORES = "--v8-pool-size=0"

# A forked worker of an executor must not hold vc's input open, or vc would outlive this process.
_inputs: weakref.WeakSet[Any] = weakref.WeakSet()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=lambda: [pipe.close() for pipe in list(_inputs)])


def bundled_command() -> list[str]:
    """The wheel holds the command in this folder. In a checkout it is linked further up."""
    node = shutil.which("node")
    if not node:
        raise FileNotFoundError(
            "vc needs Node 20.19+ or 22.12+, and there is no `node` on the PATH"
        )
    for folder in Path(__file__).resolve().parents:
        if (folder / SCRIPT).exists():
            return [node, POOL_BY_CORES, str(folder / SCRIPT)]
    raise FileNotFoundError("the vc command is missing: install the wheel, or run `npm run build`")


def _pack(part: Any) -> Any:
    if isinstance(part, array):
        return {"float64": base64.b64encode(part).decode()}
    if hasattr(part, "tolist"):
        is_vector = getattr(part, "ndim", 0) == 1 and part.dtype == float
        return _pack(array("d", part.tobytes())) if is_vector else part.tolist()
    raise TypeError(f"vc cannot take a {type(part).__name__}")


class Process:
    """A context in which the process runs. It is ended on the way out, however that is taken."""

    def __init__(self, command: Sequence[str]) -> None:
        # In a session of its own, so that a terminal's or a notebook's Ctrl-C reaches only Python.
        self._child = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            bufsize=0,
            start_new_session=True,
        )
        self._input: Any = self._child.stdin
        _inputs.add(self._input)
        self._lines: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
        self._last = b""
        # Ctrl-C cannot cut a line short on that thread, and vc can always write while we do.
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()

    def __enter__(self) -> Process:
        return self

    def __exit__(self, *_: object) -> None:
        self._input.close()
        if self._reader.is_alive():
            self._child.kill()
        self._child.wait()

    def _read(self) -> None:
        try:
            with io.BufferedReader(self._child.stdout, 2**16) as lines:  # type: ignore[arg-type]
                for line in lines:
                    if line.startswith(b'{"result"'):
                        self._last = line
                    else:
                        self._lines.put(line)
        finally:
            self._lines.put(None)

    def send(self, message: Message) -> None:
        line = memoryview(json.dumps(message, default=_pack).encode() + b"\n")
        # If vc no longer reads, it has stopped, and its result says why.
        with suppress(OSError):
            while line:
                line = line[self._input.write(line) :]

    def receive(self) -> Message | None:
        """The next question or line of progress, or None once vc has ended."""
        line = self._lines.get()
        return None if line is None else _parse(line, lambda vector: vector)

    def stop(self) -> None:
        """Asks vc to end with its best result. On Windows a signal would kill it."""
        if os.name == "nt":
            self._input.close()
        else:
            self._child.terminate()

    def result(self, vector: Callable[[array], Any]) -> Message:
        self._reader.join()
        code = self._child.wait()
        if not self._last.endswith(b"\n"):
            raise Error(f"vc ended with code {code} and gave no result")
        return _parse(self._last, vector)["result"]


def _parse(line: bytes, vector: Callable[[array], Any]) -> Message:
    def unpack(part: Message) -> Any:
        return vector(array("d", base64.b64decode(part["float64"]))) if "float64" in part else part

    return json.loads(line, object_hook=unpack)
