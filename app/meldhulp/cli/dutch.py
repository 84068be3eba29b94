"""Click's own words, in Dutch."""

import click

_HEADINGS = {
    "Usage:": "Gebruik:",
    "[OPTIONS]": "[OPTIES]",
    "Options:": "Opties:",
    "Commands:": "Opdrachten:",
    "Show this message and exit.": "Toon deze uitleg.",
}


class Command(click.Command):
    def get_help(self, ctx: click.Context) -> str:
        text = super().get_help(ctx)
        for english, dutch in _HEADINGS.items():
            text = text.replace(english, dutch)
        return text


class Group(Command, click.Group):
    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in self.commands and not args[0].startswith("-"):
            raise DutchUsageError(f"De opdracht '{args[0]}' bestaat niet", ctx)
        return super().resolve_command(ctx, args)


class DutchUsageError(click.UsageError):
    """A usage error whose message is ready to show."""


def usage_message(error: click.UsageError) -> str:
    if isinstance(error, DutchUsageError):
        cause = error.message
    elif isinstance(error, click.exceptions.NoArgsIsHelpError):
        cause = "De opdracht ontbreekt"
    elif isinstance(error, click.NoSuchOption):
        cause = f"De optie {error.option_name} bestaat niet"
    elif isinstance(error, click.BadOptionUsage):
        cause = f"De optie {error.option_name} mist een waarde, of heeft er een te veel"
    elif isinstance(error, click.BadParameter) and error.param:
        name = error.param.opts[0] if isinstance(error.param, click.Option) else error.param.metavar
        cause = f"{name} ontbreekt" if isinstance(error, click.MissingParameter) else f"Ongeldige waarde voor {name}"
        if isinstance(error.param.type, click.Choice):
            cause += f"; kies uit {', '.join(error.param.type.choices)}"
    else:
        cause = "Er staan te veel argumenten"
    return f"{cause}. Zie '{error.ctx.command_path if error.ctx else 'meldhulp'} --help'."
