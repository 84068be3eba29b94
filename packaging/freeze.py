"""Builds `dist/meldhulp`, which needs no Python: `python packaging/freeze.py`, with the extra `freeze` installed."""

import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement
from packaging.version import Version

from meldhulp import __version__

ROOT = Path(__file__).resolve().parents[1]
_VERSION_INFO = """VSVersionInfo(
    ffi=FixedFileInfo(filevers={numbers}, prodvers={numbers}),
    kids=[
        StringFileInfo([StringTable("041304B0", [
            StringStruct("ProductName", "meldhulp"), StringStruct("FileDescription", "meldhulp"),
            StringStruct("ProductVersion", "{text}"), StringStruct("FileVersion", "{text}"),
        ])]),
        VarFileInfo([VarStruct("Translation", [0x413, 1200])]),
    ],
)
"""
_QT = """Qt and PySide6 are used under the GNU Lesser General Public License, version 3 (https://www.gnu.org/licenses/).
They lie in _internal as separate libraries, which may be replaced. Their source is at https://download.qt.io/.
Qt brings third-party code of its own, ICU among it: see https://doc.qt.io/qt-6/licenses-used-in-qt.html.
"""


def write_icons(folder: Path) -> None:
    from PIL import Image
    from PySide6.QtCore import QSize
    from PySide6.QtGui import QImageReader

    reader = QImageReader(str(ROOT / "resources" / "icon.svg"))
    reader.setScaledSize(QSize(256, 256))
    if not reader.read().save(str(folder / "meldhulp.png")):
        sys.exit(f"Cannot draw the icon: {reader.errorString()}")
    Image.open(folder / "meldhulp.png").save(folder / "meldhulp.ico")


def distributions(name: str, extras: set[str], seen: set[str]) -> Iterator[metadata.Distribution]:
    """Everything that `name` needs on this platform."""
    for requirement in map(Requirement, metadata.requires(name) or ()):
        wanted = not requirement.marker or any(requirement.marker.evaluate({"extra": extra}) for extra in {"", *extras})
        if wanted and requirement.name.lower() not in seen:
            seen.add(requirement.name.lower())
            yield metadata.distribution(requirement.name)
            yield from distributions(requirement.name, requirement.extras, seen)


def notices() -> str:
    python = (Path(folder, "LICENSE.txt") for folder in (sysconfig.get_path("stdlib"), sys.base_prefix))
    texts = {
        "Qt": _QT,
        "Python": next((path.read_text("utf-8") for path in python if path.exists()), "PSF License Agreement"),
        "System libraries": "SQLite is in the public domain. libffi, libxcb and libxkbcommon: MIT licence.",
        "Inter": (ROOT / "resources" / "fonts" / "LICENSE.txt").read_text("utf-8"),
        "OpenTaal": (ROOT / "seeds" / "nl" / "woordenlijst-bron.md").read_text("utf-8"),
    }
    for found in distributions("meldhulp", {"hub"}, {"meldhulp", "pip", "setuptools"}):
        about = found.metadata
        files = [
            one for one in found.files or () if any(word in str(one).upper() for word in ("LICEN", "COPYING", "NOTICE"))
        ]
        bodies = [one.locate().read_text("utf-8", "replace") for one in files if one.suffix not in (".py", ".pyc")]
        named = about.get("License-Expression") or about.get("License") or ""
        texts[f"{found.name} {found.version}"] = "\n\n".join([named, *bodies])
    return "".join(f"{'=' * 78}\n{title}\n{'=' * 78}\n{text.strip()}\n\n" for title, text in texts.items())


def main() -> None:
    target = ROOT / "dist" / "meldhulp"
    with tempfile.TemporaryDirectory() as folder:
        made = Path(folder)
        write_icons(made)
        numbers = (*Version(__version__).release, 0)
        (made / "version.txt").write_text(_VERSION_INFO.format(numbers=numbers, text=__version__))
        options = ["--noconfirm", "--log-level=WARN", f"--distpath={target.parent}", f"--workpath={made / 'work'}"]
        command = [sys.executable, "-m", "PyInstaller", *options, str(ROOT / "packaging" / "meldhulp.spec")]
        subprocess.run(command, check=True, env={**os.environ, "MELDHULP_MADE": folder})
        shutil.copy(made / "meldhulp.png", target)
    (target / "THIRD-PARTY-NOTICES.txt").write_text(notices(), encoding="utf-8")
    (target / "VERSION.txt").write_text(f"{__version__}\n")
    shutil.copy(ROOT / "resources" / "snelgids.md", target)
    print(target)


if __name__ == "__main__":
    main()
