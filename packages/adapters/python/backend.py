"""Builds the wheel with the standard library alone: the module, and the built command beside it.

`python3 backend.py FOLDER` does what `pip wheel` would. The command must have been built first.
"""

import base64
import hashlib
import json
import sys
import tomllib
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
TAG = "py3-none-any"
# Of an npm package: what Node runs, and the terms under which it may be passed on.
SHIPPED = ("*.js", "*.mjs", "*.cjs", "package.json", "[Ll][Ii][Cc][Ee][Nn][CcSs][Ee]*")


def manifest_of(folder: Path) -> dict:
    return json.loads((folder / "package.json").read_text("utf-8"))


def npm_packages(name: str, importer: Path, found: dict[str, Path]) -> dict[str, Path]:
    """The folder of a package and of all that it depends on, found as Node finds them."""
    places = (parent / "node_modules" / name for parent in (importer, *importer.parents))
    folder = next((place.resolve() for place in places if place.exists()), None)
    if folder is None:
        raise SystemExit(f"{name} is not installed: run `npm run build` in the repository")
    if name not in found:
        found[name] = folder
        for dependency in manifest_of(folder).get("dependencies", {}):
            npm_packages(dependency, folder, found)
    elif found[name] != folder:
        raise SystemExit(f"the command needs two versions of {name}, and the wheel holds only one")
    return found


def shipped_files(name: str, folder: Path) -> list[Path]:
    # Our own packages are in the checkout, beside their sources. Others hold what was published.
    parts = [*manifest_of(folder)["files"], "package.json"] if name.startswith("@vc/") else ["."]
    paths = (path for part in parts for path in (folder / part, *(folder / part).rglob("*")))
    return [
        path
        for path in paths
        if path.is_file()
        and any(map(path.match, SHIPPED))
        and "node_modules" not in path.relative_to(folder).parts
    ]


def metadata(project: dict, version: str) -> dict[str, str]:
    fields = {
        "Metadata-Version": "2.1",
        "Name": project["name"],
        "Version": version,
        "Summary": project["description"],
        "License": project["license"]["text"],
        "Requires-Python": project["requires-python"],
        "Description-Content-Type": "text/markdown",
    }
    head = "".join(f"{key}: {value}\n" for key, value in fields.items())
    scripts = "".join(f"{name} = {target}\n" for name, target in project["scripts"].items())
    return {
        "METADATA": head + "\n" + (HERE / project["readme"]).read_text("utf-8"),
        "WHEEL": f"Wheel-Version: 1.0\nGenerator: vc\nRoot-Is-Purelib: true\nTag: {TAG}\n",
        "entry_points.txt": "[console_scripts]\n" + scripts,
        "LICENSE": (HERE / "LICENSE").read_text("utf-8"),
    }


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def build_wheel(wheel_directory: str, config_settings=None, metadata_directory=None) -> str:
    project = tomllib.loads((HERE / "pyproject.toml").read_text("utf-8"))["project"]
    packages = npm_packages("@vc/cli", HERE, {})
    if not (packages["@vc/cli"] / "dist").exists():
        raise SystemExit("the command is not built: run `npm run build` in the repository")
    version = manifest_of(packages["@vc/cli"])["version"]
    stem = f"{project['name']}-{version}"

    module = (path for path in (HERE / "src/vc").iterdir() if path.is_file())
    files = {f"vc/{path.name}": path.read_bytes() for path in sorted(module)}
    for name, folder in packages.items():
        for path in sorted(shipped_files(name, folder)):
            files[
                f"vc/node_modules/{name}/{path.relative_to(folder).as_posix()}"
            ] = path.read_bytes()
    for name, text in metadata(project, version).items():
        files[f"{stem}.dist-info/{name}"] = text.encode()
    record = f"{stem}.dist-info/RECORD"
    files[record] = ("".join(map(record_line, files, files.values())) + f"{record},,\n").encode()

    wheel = Path(wheel_directory, f"{stem}-{TAG}.whl")
    wheel.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, content in files.items():
            # With no date, the same sources give the same bytes.
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel.name


if __name__ == "__main__":
    print(build_wheel(sys.argv[1]))
