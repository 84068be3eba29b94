"""Makes a zip that installs meldhulp on Windows x64 without internet or admin rights, from any platform.

`python packaging/wheel_bundle.py [PYTHON VERSION...]`. The workstation needs one of those Pythons.
"""

import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PYTHONS = ("3.11", "3.12", "3.13")
# pip judges a dependency's markers by the machine that it runs on, so it would leave these out.
ONLY_ON_WINDOWS = ("colorama", "tzdata", "typing-extensions")


def pip(*arguments: object) -> None:
    subprocess.run(
        [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check", *map(str, arguments)], check=True
    )


def main(pythons: list[str]) -> None:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    needed = [*project["dependencies"], *project["optional-dependencies"]["hub"], *ONLY_ON_WINDOWS]
    with tempfile.TemporaryDirectory() as folder:
        bundle = Path(folder, "meldhulp")
        wheels = bundle / "wheels"
        pip("wheel", "--no-deps", "--wheel-dir", wheels, ROOT)
        version = next(wheels.iterdir()).name.split("-")[1]
        for python in pythons:
            pip(
                "download",
                "--platform=win_amd64",
                f"--python-version={python}",
                "--only-binary=:all:",
                "--dest",
                wheels,
                *needed,
            )
        launcher = (ROOT / "packaging" / "meldhulp.cmd").read_text("ascii")
        launcher = launcher.replace("@VERSION@", version).replace("@PYTHONS@", " ".join(reversed(pythons)))
        (bundle / "meldhulp.cmd").write_text(launcher, "ascii", newline="\r\n")
        shutil.copy(ROOT / "resources" / "snelgids.md", bundle)
        print(shutil.make_archive(str(ROOT / "dist" / f"meldhulp-{version}-windows-x64"), "zip", folder))


if __name__ == "__main__":
    main(sys.argv[1:] or list(PYTHONS))
