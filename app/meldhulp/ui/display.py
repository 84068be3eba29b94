"""Whether a window can open at all, found out before Qt can abort over it. Imports Qt only at the last moment."""

import gc
import os
import re
import sys
from pathlib import Path

from meldhulp.errors import UserError

WITHOUT_WINDOW = "Zonder venster werkt: meldhulp classify TEKST"
_PACKAGES = {
    "libEGL": "libegl1",
    "libGL": "libgl1",
    "libdbus-1": "libdbus-1-3",
    "libglib-2.0": "libglib2.0-0",
    "libfontconfig": "libfontconfig1",
    "libxkbcommon": "libxkbcommon0",
    "libxkbcommon-x11": "libxkbcommon-x11-0",
    "libxcb-cursor": "libxcb-cursor0",
    "libxcb-icccm": "libxcb-icccm4",
    "libxcb-image": "libxcb-image0",
    "libxcb-keysyms": "libxcb-keysyms1",
    "libxcb-render-util": "libxcb-render-util0",
    "libxcb-shape": "libxcb-shape0",
    "libxcb-xkb": "libxcb-xkb1",
}


def open_window(text: str | None, screenshot: Path | None) -> int:
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        if not screenshot:
            raise UserError(f"Er is geen beeldscherm: DISPLAY is niet gezet. {WITHOUT_WINDOW}")
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    gc.disable()  # Until the window is up: nothing made before then is garbage.
    try:
        from meldhulp.ui.application import run
    except ImportError as error:
        raise UserError(missing_library(str(error)) or f"Qt laadt niet ({error}). {WITHOUT_WINDOW}") from error
    return run(text, screenshot)


def missing_library(loader_error: str, subject: str = "Het venster") -> str:
    """What to install, if the loader's message names a library."""
    match = re.search(r"(lib[\w.+-]+?)\.so[.\d]*: cannot open", loader_error)
    if not match:
        return ""
    package = f" (Debian en Ubuntu: sudo apt install {_PACKAGES[match[1]]})" if match[1] in _PACKAGES else ""
    return f"{subject} heeft de systeembibliotheek {match[1]} nodig; installeer die{package}. {WITHOUT_WINDOW}"


def why_qt_failed(plugins: Path) -> str:
    """Qt says only that no platform plugin started. Loading the plugin ourselves tells what it lacks."""
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    if sys.platform == "linux" and platform in ("", "xcb"):
        import ctypes

        try:
            ctypes.CDLL(str(plugins / "platforms" / "libqxcb.so"))
        except OSError as error:
            if message := missing_library(str(error)):
                return message
        return f"Het beeldscherm '{os.environ.get('DISPLAY', '')}' (DISPLAY) is niet te openen. {WITHOUT_WINDOW}"
    return f"Qt kan geen venster openen op het platform '{platform or sys.platform}'. {WITHOUT_WINDOW}"
