"""What one imported file holds. Layers are stored as they were read, and applied anew to every shipped catalogue."""

from msgspec import field

from meldhulp.catalogue.model import Characteristic, Question, Record, Step, Term

FORMAT = 1
"""Of a stored layer. Raise it, and migrate, when an old one would no longer decode or would mean something else."""


class EntryRow(Record, frozen=True, kw_only=True):
    """What a file says about one class. An empty field says nothing."""

    place: str
    """Sheet and row, for messages."""
    path: tuple[str, ...]
    code: str = ""
    term: str = ""
    pager: str = ""
    description: str = ""
    police: str = ""
    fire: str = ""
    fire_gms: str = ""
    calls: int = 0


class ListedTerm(Record, frozen=True, kw_only=True):
    """A term from a national parser sheet, with its alias followed."""

    term: Term
    path: tuple[str, ...] = ()
    primary: bool = False
    ambiguous: bool = False


class OwnClass(Record, frozen=True, kw_only=True):
    """What a region adds to one class."""

    key: str
    words: str = ""
    steps: tuple[Step, ...] = ()
    fire: str = ""
    police: str = ""


class OwnContent(Record, frozen=True, kw_only=True):
    classes: tuple[OwnClass, ...] = ()
    terms: tuple[Term, ...] = ()
    questions: tuple[Question, ...] = ()


class Layer(Record, frozen=True, kw_only=True):
    file: str = ""
    entries: tuple[EntryRow, ...] = ()
    whole_catalogue: bool = False
    """Whether classes that `entries` lacks are retired."""
    priorities: tuple[EntryRow, ...] = ()
    """Rows without codes, which can only change a class that exists."""
    characteristics: tuple[Characteristic, ...] = ()
    hints: dict[str, str] = field(default_factory=dict)
    class_terms: tuple[ListedTerm, ...] = ()
    value_terms: tuple[ListedTerm, ...] = ()
    own: OwnContent | None = None
    reset: bool = False
    """Stands for no file: from here on, earlier national files no longer count."""
