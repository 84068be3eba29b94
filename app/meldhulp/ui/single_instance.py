"""One window for each data folder: a second start hands its text to the first, and leaves."""

import hashlib
import os
import time
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, Signal
from PySide6.QtNetwork import QLocalServer, QLocalSocket

from meldhulp.errors import UserError

_PATIENCE_S = 5


class SingleInstance(QObject):
    started_again = Signal(str)

    def __init__(self, home: Path) -> None:
        super().__init__()
        self._name = "meldhulp-" + hashlib.sha256(os.fsencode(home.resolve())).hexdigest()[:16]
        self._lock = QLockFile(str(home / "venster.lock"))
        self._lock.setStaleLockTime(0)  # Stale means that its process is gone, however long it has run.
        self._server = QLocalServer(self)
        self._server.setSocketOptions(QLocalServer.SocketOption.UserAccessOption)
        self._server.newConnection.connect(self._receive)

    def claim(self, text: str | None) -> bool:
        """True for the first instance. A later one has told the first when this returns."""
        deadline = time.monotonic() + _PATIENCE_S
        while time.monotonic() < deadline:
            if self._lock.tryLock(0):
                QLocalServer.removeServer(self._name)  # Left behind by a kill.
                self._server.listen(self._name)
                return True
            if self._tell_first(text or ""):
                return False
            time.sleep(0.1)  # The first has the lock, and is not listening yet.
        raise UserError("meldhulp is al gestart met deze gegevensmap, maar dat venster antwoordt niet.")

    def _tell_first(self, text: str) -> bool:
        socket = QLocalSocket()
        socket.connectToServer(self._name)
        if not socket.waitForConnected(500):
            return False
        socket.write(text.encode(errors="replace"))
        socket.waitForBytesWritten(1000)
        socket.disconnectFromServer()
        return True

    def _receive(self) -> None:
        socket = self._server.nextPendingConnection()
        # The other side writes once and hangs up at once, so this wait is short.
        if socket.state() != QLocalSocket.LocalSocketState.UnconnectedState:
            socket.waitForDisconnected(500)
        self.started_again.emit(bytes(socket.readAll().data()).decode(errors="replace"))
        socket.deleteLater()
