"""The call in progress: every change to it is a named operation, and every one can be undone."""

from collections import deque
from collections.abc import Callable
from typing import Literal

from msgspec.structs import replace
from rapidfuzz.distance import Postfix, Prefix

from meldhulp.advice import kladblok
from meldhulp.advice.adviser import Adviser
from meldhulp.advice.model import Advice, Call, Discipline, SetBy, Setting
from meldhulp.catalogue.model import Answer, Question
from meldhulp.region.model import Address
from meldhulp.text import one_line

_MOST_UNDO_STEPS = 200
_OTHER_FIELDS = ("location", "address", "caller", "phone", "incident", "seen")


class Intake:
    def __init__(self, adviser: Adviser) -> None:
        self.adviser = adviser
        self.call = Call()
        self.advice = Advice(text="")
        self.listeners: list[Callable[[], None]] = []
        """Called after every change."""
        self._history: deque[Call] = deque(maxlen=_MOST_UNDO_STEPS)
        self._undone: list[Call] = []

    def use(self, adviser: Adviser) -> None:
        """Switch to another catalogue without losing the call."""
        self.adviser = adviser
        self._show(self.call)

    def resume(self, call: Call) -> None:
        self._become(call)

    def type(self, text: str) -> None:
        """Raises `TextTooLongError`, and then nothing has changed."""
        before = self.call.text
        if _starts_over(before, text):
            # What was chosen for the last caller must not colour the next one.
            # What was typed in other fields stays in sight, so rewording the call keeps it.
            self._become(Call(text=text, **{name: getattr(self.call, name) for name in _OTHER_FIELDS}))
            return
        call = replace(self.call, text=text)
        if (call.chosen or call.answers) and self._class_terms(text) - self._class_terms(before):
            call = self._without_class_choices(call)
        self._become(call, remember=not _within_word(before, text))

    def type_location(self, text: str) -> None:
        self._become(
            replace(self.call, location=text, address=None), remember=not _within_word(self.call.location, text)
        )

    def pick_address(self, address: Address) -> None:
        self._become(replace(self.call, location=address.label, address=address))

    def change_units(self, unit_type: str, by: int) -> None:
        wanted = next((one for one in self.advice.need.units if one.type == unit_type), None)
        if by > 0 or (wanted and wanted.count):
            changes = {**self.call.unit_changes, unit_type: self.call.unit_changes.get(unit_type, 0) + by}
            self._become(replace(self.call, unit_changes={name: count for name, count in changes.items() if count}))

    def fill_in(self, name: Literal["change_reason", "caller", "phone"], text: str) -> None:
        self._become(replace(self.call, **{name: text}), remember=not _within_word(getattr(self.call, name), text))

    def clear(self) -> None:
        self._become(Call())

    def forget(self) -> None:
        """Once a call is in the journal, undoing must not bring it back to be registered twice."""
        self._history.clear()
        self._undone.clear()
        self._show(Call())

    def choose(self, key: str) -> None:
        """Pick a class, or with an empty key follow the search again."""
        self._become(replace(self._without_class_choices(self.call), chosen=key))

    def answer(self, question: Question, answer: Answer) -> None:
        dismissed = tuple(value for value in self.call.dismissed if value not in answer.values.items())
        self._become(replace(self.call, answers={**self.call.answers, question.id: answer.text}, dismissed=dismissed))

    def retract(self, question: Question) -> None:
        answers = {key: text for key, text in self.call.answers.items() if key != question.id}
        self._become(replace(self.call, answers=answers))

    def override(self, discipline: Discipline, value: str) -> None:
        """An empty value gives the advised priority back."""
        call = self.call if value else replace(self.call, text=kladblok.without_priorities(self.call.text))
        is_police = discipline is Discipline.POLICE
        self._become(replace(call, police_override=value) if is_police else replace(call, fire_override=value))

    def dismiss(self, setting: Setting) -> None:
        if setting.set_by is SetBy.TERM and setting.words.startswith("-"):
            self.remove_term(setting.words)
        else:
            self._become(replace(self.call, dismissed=(*self.call.dismissed, setting.value)))

    def remove_term(self, typed: str) -> None:
        """Take a term out of the text, known or not."""
        text = one_line(self.call.text)
        line = self.adviser.terms.read(text)
        spans = [(term.start, term.end) for terms in (line.terms, line.unknown) for term in terms if term.text == typed]
        for start, end in sorted(spans, reverse=True):
            text = text[:start] + text[end:].lstrip()
        self._become(replace(self.call, text=text))

    def undo(self) -> bool:
        if not self._history:
            return False
        self._undone.append(self.call)
        self._show(self._history.pop())
        return True

    def redo(self) -> bool:
        if not self._undone:
            return False
        self._history.append(self.call)
        self._show(self._undone.pop())
        return True

    def _become(self, call: Call, remember: bool = True) -> None:
        if call != self.call:
            before = self.call
            self._show(call)
            self._undone.clear()
            if remember:
                self._history.append(before)

    def _show(self, call: Call) -> None:
        self.advice = self.adviser.advise(call)
        self.call = call
        for listener in self.listeners:
            listener()

    def _class_terms(self, text: str) -> set[str]:
        terms = self.adviser.terms.read(one_line(text)).terms
        return {typed.term.key for typed in terms if typed.term.key and typed.text.startswith("-")}

    def _without_class_choices(self, call: Call) -> Call:
        reclassifying = {given.question.id for given in self.advice.answered if given.answer.key}
        live = {given.question.id for given in self.advice.answered} - reclassifying
        return replace(call, chosen="", answers={key: text for key, text in call.answers.items() if key in live})


def _within_word(before: str, after: str) -> bool:
    """One undo step for each word typed, as in any editor."""
    return bool(before) and after[:-1] == before and not after[-1].isspace()


def _starts_over(before: str, after: str) -> bool:
    """Whether the text was emptied or typed over, rather than edited."""
    if not before.strip():
        return False
    kept = Prefix.similarity(before, after) + Postfix.similarity(before, after)
    return not after.strip() or (kept < 2 and len(before) > 2)
