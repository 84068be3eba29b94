"""Runs the main job from an installed meldhulp, outside the checkout and with no Python on the path.

`python packaging/smoke.py wheel` first installs the wheel in a clean environment; `python packaging/smoke.py PROGRAM`
tries a program that is there.
"""

import json
import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def install_wheel(folder: Path) -> Path:
    venv.create(folder / "venv", with_pip=True)
    scripts = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
    pip = [str(scripts / "python"), "-m", "pip", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", str(folder), str(ROOT)], check=True)
    subprocess.run([*pip, "install", str(next(folder.glob("*.whl")))], check=True)
    return scripts / "meldhulp"


def try_out(program: Path, folder: Path) -> None:
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "MELDHULP"))}
    environment |= {"MELDHULP_HOME": str(folder / "gegevens é"), "QT_QPA_PLATFORM": "offscreen"}
    environment |= {} if program.suffix == ".cmd" else {"PATH": ""}

    def expect(wanted: str, *arguments: str, stdin: str = "") -> str:
        command = [str(program), *arguments]
        done = subprocess.run(
            command, input=stdin, capture_output=True, encoding="utf-8", env=environment, cwd=folder, check=False
        )
        if done.returncode or wanted not in done.stdout:
            sys.exit(f"meldhulp {' '.join(arguments)} failed:\n{done.stdout[:500]}\n{done.stderr}")
        return done.stdout

    advice = json.loads(expect("brgb01", "classify", "vlammen uit dak flat -ops br middel", "--json"))
    if (advice["priority"]["fire"], advice["need"]) != ("1", {"TS-6": 2, "RV": 1, "OvD": 1}):
        sys.exit(f"Wrong advice: {advice}")
    expect("1.8.0", "classify", "schouwbrand", "--country", "be")
    expect("Van Goghstraat", "address", "v. Goghstr 12")
    expect("A-0001", "desk", stdin="nieuw café in brand\nkoppel 1 990131\nsync\n")
    expect("café", "export", "--json")
    expect('"level"', "exercise", "list", "--json")
    expect("eenheden.xlsx", "template", "sjablonen")
    expect("verandert niets", "import", str(Path("sjablonen", "eenheden.xlsx")))
    expect("in orde", "check")
    for arguments, signature in (
        (["export", "j.pdf"], b"%PDF"),
        (["--text", "brand", "--screenshot", "v.png"], b"\x89PNG"),
    ):
        expect("", *arguments)
        if not (folder / arguments[-1]).read_bytes().startswith(signature):
            sys.exit(f"{arguments[-1]} is not what it should be")
    print(f"{program.name} works")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        try_out(install_wheel(Path(scratch)) if sys.argv[1] == "wheel" else Path(sys.argv[1]).resolve(), Path(scratch))
