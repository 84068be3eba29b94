# One folder with two programs: `meldhulp` has a console, for the commands; `meldhulp-venster` has none.
# Run through freeze.py, which makes the icon, the version and the notices that this refers to.
import os
import re
from pathlib import Path

root, made = Path(SPECPATH).parent, Path(os.environ["MELDHULP_MADE"])
UNUSED_QT = re.compile(
    r"Qt6?(Qml|Quick|Pdf|VirtualKeyboard|OpenGL|EglFS|EglFs)|opengl32sw|plugins[/\\](egldevice|generic|tls|networkinformation|xcbglint)"
    r"|platformthemes[/\\]libqgtk|platforms[/\\](lib)?q(eglfs|linuxfb|minimal|vkkhr|vnc|direct2d)|imageformats[/\\](lib)?q(?!svg|ico)"
    r"|translations[/\\](?!qtbase_nl)"
)

found = Analysis(
    [str(root / "packaging" / "entry.py")],
    pathex=[str(root / "app")],
    datas=[(str(root / name), f"meldhulp/_shipped/{name}") for name in ("seeds", "resources")],
    hiddenimports=["PySide6.QtSvg", "psycopg_binary", "tzdata"],
    excludes=["tkinter", "unittest", "pytest", "mypy", "setuptools", "pip", "PIL", "lxml", "numpy", "pandas"],
)
# On Linux the desktop's own libraries serve, but for the few that a desktop often lacks.
if os.name != "nt":
    found.exclude_system_libraries(["libxcb-*", "libxkbcommon-x11*", "libsqlite3*", "libffi*", "libpython*"])
binaries, datas = ([item for item in items if not UNUSED_QT.search(item[0])] for items in (found.binaries, found.datas))
code = PYZ(found.pure)
windows = {"icon": str(made / "meldhulp.ico"), "version": str(made / "version.txt")} if os.name == "nt" else {}
programs = [
    EXE(code, found.scripts, exclude_binaries=True, name=name, console=console, **windows)
    for name, console in (("meldhulp", True), ("meldhulp-venster", False))
]
COLLECT(*programs, binaries, datas, name="meldhulp")
