"""Printable documents, as the HTML that Qt lays out. The templates escape every value."""

from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from meldhulp.paths import shipped
from meldhulp.text import one_line
from meldhulp.times import local_text, now

if TYPE_CHECKING:
    from jinja2 import Environment


class Document(NamedTuple):
    title: str
    html: str
    footer: str
    """On every page."""


def render(template: str, title: str, mark: str = "", **values: object) -> Document:
    """`mark` is the word that every page of an exercise must carry."""
    title = f"{mark}: {title}" if mark else title
    html = _environment().get_template(f"{template}.html").render(title=title, **values)
    return Document(title, html, f"{title}  |  meldhulp, {local_text(now(), date=True, seconds=False)}")


@cache
def _environment() -> "Environment":
    from jinja2 import Environment, FileSystemLoader, StrictUndefined  # Most shifts print nothing.
    from markupsafe import Markup, escape

    environment = Environment(
        loader=FileSystemLoader(shipped("resources") / "print"), autoescape=True, undefined=StrictUndefined
    )
    environment.filters["local"] = local_text
    environment.filters["lines"] = lambda text: Markup("<br>").join(
        escape(one_line(line)) for line in text.splitlines()
    )
    return environment
