"""The uitvraag: one question at a time, in any order, none required."""

from functools import partial

from PySide6.QtWidgets import QWidget

from meldhulp.advice.intake import Intake
from meldhulp.advice.model import Advice
from meldhulp.advice.wording import ORIGINS
from meldhulp.catalogue.model import MAX_ANSWERS, Question
from meldhulp.ui.widgets import KeyRow, Pool, Text, column, spread

# Not Alt with a digit: on Windows that is how people type ë.
ANSWER_KEYS = [f"F{5 + index}" for index in range(MAX_ANSWERS)]


class QuestionPane(QWidget):
    def __init__(self, intake: Intake) -> None:
        super().__init__()
        self._intake = intake
        self._wanted = ""
        """The question that the centralist paged to. It stays up while it is open."""
        self.question: Question | None = None
        self.heading, self._paging = Text(role="heading"), Text(role="small")
        self.advice, self.text = Text(role="warning"), Text(role="strong")
        answers = column(spacing=1)
        self._rows = Pool(answers, self._row)
        column(spread(self.heading, self._paging), self.advice, self.text, answers, parent=self)

    def show_advice(self, advice: Advice) -> None:
        questions = advice.questions
        index = next((n for n, question in enumerate(questions) if question.id == self._wanted), None)
        if index is None:
            self._wanted, index = "", 0
        question = self.question = questions[index] if questions else None
        self.heading.setText(f"Uitvraag ({ORIGINS[question.origin]})" if question else "Uitvraag")
        self._paging.say(f"{index + 1} van {len(questions)}     F4: andere vraag" if len(questions) > 1 else "")
        self.advice.say(advice.answered[-1].answer.advice if advice.answered else "")
        self.text.say(question.text if question else "Geen vragen meer." * bool(advice.answered))
        answers = question.answers if question else ()
        for row, answer in zip(self._rows.take(len(answers)), answers, strict=True):
            row.text.setText(answer.text)
        self.setVisible(bool(question or advice.answered))

    def answer(self, index: int) -> None:
        if self.isVisible() and self.question and index < len(self.question.answers):
            self._intake.answer(self.question, self.question.answers[index])

    def page(self, by: int) -> None:
        questions = self._intake.advice.questions
        if self.question in questions:
            self._wanted = questions[(questions.index(self.question) + by) % len(questions)].id
            self.show_advice(self._intake.advice)

    def _row(self, index: int) -> KeyRow:
        row = KeyRow()
        row.key.setText(ANSWER_KEYS[index])
        row.clicked.connect(partial(self.answer, index))
        return row
