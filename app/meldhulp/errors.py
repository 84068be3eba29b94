"""Errors that the user can act on. Their text is one Dutch line that names the cause; anything else is a bug."""

import errno

_CAUSES = {
    errno.EACCES: "geen toegang",
    errno.EPERM: "geen toegang",
    errno.ENOENT: "het pad bestaat niet",
    errno.EEXIST: "er staat al een bestand met die naam",
    errno.ENOTDIR: "een deel van het pad is geen map",
    errno.EISDIR: "dit is een map",
    errno.ENOSPC: "de schijf is vol",
    errno.EROFS: "de schijf is alleen-lezen",
    errno.ENAMETOOLONG: "de naam is te lang",
}


def explain(error: OSError) -> str:
    """The cause of a system error, in Dutch where it is a common one."""
    return _CAUSES.get(error.errno or 0, error.strerror or str(error))


class UserError(Exception):
    """Shown to the user as it is, without a traceback."""


class StorageError(UserError):
    """The data folder or a database in it cannot be used."""


class ContentError(UserError):
    """Shipped content, or a rule in it, is malformed."""


class FileRefusedError(UserError):
    """A file cannot be imported. Nothing was changed."""


class TextTooLongError(UserError):
    """The typed text is longer than any call."""


class HubError(UserError):
    """The hub cannot be reached or used. The desk works on."""


class HubMissingError(HubError):
    """The database is there, and the hub's tables are not."""
