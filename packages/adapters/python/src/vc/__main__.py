"""The `vc` command."""

import os
import subprocess
import sys

from ._process import bundled_command


def main() -> None:
    try:
        command = [*bundled_command(), *sys.argv[1:]]
    except FileNotFoundError as error:
        sys.exit(f"error: {error}")
    if os.name == "nt":
        sys.exit(subprocess.call(command))
    # In this process's place, so that signals reach it.
    os.execv(command[0], command)


if __name__ == "__main__":
    main()
