"""The way into the outage mode and out of it. The journal's code is loaded only once it is needed."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer

from meldhulp.errors import UserError
from meldhulp.ui.background import Background
from meldhulp.ui.widgets import confirm

if TYPE_CHECKING:
    from meldhulp.journal.desk import Desk
    from meldhulp.ui.outage.mode import OutageMode
    from meldhulp.ui.window import IntakeWindow

_PATIENCE_S = 0.7
"""For a locked journal. After that the centralist is told."""
_FIRST_UPKEEP_MS = 20_000
_UPKEEP_EVERY_MS = 6 * 3_600_000


class Fallback(QObject):
    def __init__(self, window: "IntakeWindow") -> None:
        super().__init__(window)
        self._window = window
        self.mode: OutageMode | None = None
        self._left = ""
        self._background = Background(self)
        self._background.failed.connect(lambda message: window.notices.add(message))
        self._upkeep = QTimer(self, interval=_FIRST_UPKEEP_MS)
        self._upkeep.timeout.connect(self.keep_up)
        self._upkeep.start()

    def toggle(self) -> None:
        window = self._window
        window.notices.withdraw(self._left)
        if not self.mode:
            self.enter()
        else:
            mode, self.mode = self.mode, None
            self._left = mode.end(outage_over=True)
            if self._left:
                window.notices.add(self._left)
        window.appearance.prefer(outage=self.mode is not None)
        window.arrange()

    def enter(self) -> None:
        from meldhulp.journal.upkeep import JournalDamagedError
        from meldhulp.ui.outage.mode import OutageMode

        window = self._window
        if window.memory.preferences.compact:
            window.toggle_compact()
        try:
            self.mode = OutageMode(window, self.open_desk(), self.hub(), window.draft.typed)
        except JournalDamagedError as error:
            question = f"Het journaal is beschadigd. Het blijft bewaard. Verder met {error.offer}?"
            QTimer.singleShot(0, self, lambda: self._restore(question))
        except UserError as error:
            window.notices.add(f"De storingsmodus kan niet starten. {error}")

    def open_desk(self) -> "Desk":
        from meldhulp.journal.opening import open_desk

        return open_desk(self._window.workplace, self._window.intake.adviser, _PATIENCE_S)

    def hub(self) -> str:
        return self._window.workplace.settings.hub_in_use

    def shut_down(self) -> None:
        """The mode is remembered, and comes back at the next start."""
        self._upkeep.stop()
        mode, self.mode = self.mode, None
        if mode:
            mode.end(outage_over=False)

    def keep_up(self) -> None:
        """The retention holds also at a desk that never sees another outage."""
        self._upkeep.setInterval(_UPKEEP_EVERY_MS)
        workplace, adviser = self._window.workplace, self._window.intake.adviser

        def work() -> None:
            from meldhulp.hub.link import sync_once
            from meldhulp.journal.opening import keep_up_unopened

            keep_up_unopened(workplace, adviser)
            sync_once(workplace.settings.hub_in_use, workplace.journal_path, workplace.settings.desk_in_use)

        if workplace.journal_path.exists() and not self._window.mark and not self._background.busy:
            self._background.run(work, lambda _: None)

    def _restore(self, question: str) -> None:
        from meldhulp.journal import store, upkeep

        window = self._window
        if confirm(window, question, "Herstellen"):
            window.guarded(lambda: window.notices.add(upkeep.restore(window.workplace.journal_path, store.REAL)))
            self.toggle()
