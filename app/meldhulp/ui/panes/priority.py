"""The class, and its priority large."""

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QAccessible, QAccessibleAnnouncementEvent, QFont, QFontMetrics, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from meldhulp.advice.intake import Intake
from meldhulp.advice.model import Advice, Discipline, Ruling
from meldhulp.advice.wording import MEANINGS, ORIGINS, OWN_TRIAGE, priority_name
from meldhulp.ui.theme import Look, tone
from meldhulp.ui.widgets import Text, column


class PriorityBadge(QWidget):
    """Filled when the class is sure; a dashed outline and a question mark while it is not."""

    def __init__(self, look: Look, size: int) -> None:
        super().__init__()
        self._look = look
        self._size = size
        self.text = self.caption = self._priority = ""
        self.sure = False

    def show_priority(self, text: str, priority: str, caption: str, sure: bool) -> None:
        if (text, caption, sure) != (self.text, self.caption, self.sure):
            self.text, self._priority, self.caption, self.sure = text, priority, caption, sure
            self.setAccessibleName(f"{text} {caption}".replace("\n", ", "))
            if text and QAccessible.isActive():
                QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(self, self.accessibleName()))
            self.update()

    def minimumSizeHint(self) -> QSize:
        return QSize(1, self._look.pixels(self._size * 1.55))

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()

    def paintEvent(self, event: QPaintEvent) -> None:
        look, name = self._look, tone(self._priority)
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if self.sure or not self.text:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(look.colour(f"{name}_fill" if name else "raised"))
        else:
            painter.setPen(QPen(look.colour(name or "muted"), 2, Qt.PenStyle.DashLine))
        painter.drawRoundedRect(QRectF(self.rect()).adjusted(1, 1, -1, -1), 6, 6)
        painter.setPen(look.colour((f"on_{name}" if self.sure else name) if name else "text"))
        area = self.rect().adjusted(14, 0, -14, 0)
        small = look.font("normal", bold=True)
        room = area.width() - QFontMetrics(small).size(0, self.caption).width() - 10
        large = QFont(look.font(self._size, bold=True))
        if (needed := QFontMetrics(large).horizontalAdvance(self.text)) > room > 0:
            large.setPixelSize(max(1, large.pixelSize() * room // needed))
        painter.setFont(large)
        painter.drawText(area, Qt.AlignmentFlag.AlignVCenter, self.text)
        painter.setFont(small)
        painter.drawText(area, Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignRight, self.caption)


class PriorityPane(QWidget):
    def __init__(self, intake: Intake, look: Look, compact: bool) -> None:
        super().__init__()
        self._intake = intake
        self._compact = compact
        self.badge = PriorityBadge(look, 30 if compact else 46)
        self.name, self.above = Text(role="title"), Text(role="muted")
        self.meaning, self.reason = Text(role="strong"), Text(role="small")
        self.to_ask, self.warning, self.others = Text(role="warning"), Text(role="urgent"), Text(role="small")
        labels = (self.meaning, self.reason, self.to_ask, self.warning, self.others)
        column(self.badge, *(() if compact else (column(self.name, self.above, spacing=0),)), *labels, parent=self)

    def show_advice(self, advice: Advice, discipline: Discipline) -> None:
        entry, priority = advice.entry, advice.priority
        if not self._compact:
            self.name.say(entry.name if entry else "")
            self.above.say(" › ".join(entry.path[:-1]) if entry else "")
        if not self._intake.adviser.catalogue.content.profile.has_priorities:
            self._show_code(advice)
            return
        ruling = priority.of(discipline) if priority else None
        value = ruling.figure.value if ruling else ""
        if not entry:
            text, caption, meaning = "", "", ""
        else:
            text = priority_name(value).upper() or ("TRIAGE" if discipline is Discipline.AMBULANCE else "GEEN PRIO")
            text += "" if advice.sure else " ?"
            state = "nu alarmeren" if advice.alarm_now and discipline is Discipline.FIRE else ""
            caption = f"{discipline}\n{state if advice.sure else 'niet zeker'}".strip()
            meaning = _meaning(discipline, value)
        self.badge.show_priority(text, value, caption, advice.sure)
        self.meaning.say(meaning)
        self.reason.say(_origin(ruling) if ruling else "")
        self.to_ask.say(
            f"Vraag: {priority.to_ask}" if priority and priority.to_ask and discipline is Discipline.FIRE else ""
        )
        self.warning.say(
            f"Let op: kan ook {advice.more_urgent.title} zijn, met prio\u00a01." if advice.more_urgent else ""
        )
        others = [
            f"{other.capitalize()}: {_brief(priority.of(other))}"
            for other in (Discipline.FIRE, Discipline.POLICE)
            if priority and other is not discipline
        ]
        if priority and discipline is Discipline.FIRE and priority.fire_gms not in (None, value):
            others.append(f"GMS-wachtrij: {priority.fire_gms}")
        self.others.say("\n".join(others))

    def _show_code(self, advice: Advice) -> None:
        """Where the standard gives no priority, the badge holds the code."""
        entry, doubt = advice.entry, not advice.sure
        self.badge.show_priority(
            entry.code + " ?" * doubt if entry else "", "", "niet zeker" * (bool(entry) and doubt), not doubt
        )
        for text in (self.meaning, self.reason, self.warning, self.others):
            text.say("")
        self.to_ask.say(entry.remark if entry else "")


def _meaning(discipline: Discipline, value: str) -> str:
    if discipline is Discipline.AMBULANCE:
        return OWN_TRIAGE
    return MEANINGS[discipline].get(value, "Hier is geen prioriteit gegeven. Kies er zelf een met Ctrl+1, Ctrl+2, …")


def _origin(ruling: Ruling) -> str:
    """Why this priority, and what it would have been."""
    lines = [ruling.reason[0].upper() + ruling.reason[1:]]
    if ruling.advised and ruling.advised != ruling.base:
        lines.append(f"Advies: {priority_name(ruling.advised.value)} ({ORIGINS[ruling.advised.origin]})")
    if ruling.base:
        lines.append(f"Basis: {priority_name(ruling.base.value)} ({ORIGINS[ruling.base.origin]})")
    return "\n".join(lines)


def _brief(ruling: Ruling | None) -> str:
    if not ruling:
        return "geen prioriteit op dit niveau"
    inherited = f", van {ruling.figure.inherited_from}" if ruling.figure.inherited_from else ""
    return f"{priority_name(ruling.figure.value)} ({ORIGINS[ruling.figure.origin]}{inherited})"
