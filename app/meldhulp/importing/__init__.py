"""Works out what a file or a step back would change at a desk, and makes that change when asked."""

from meldhulp.importing.catalogue import propose_previous, propose_shipped
from meldhulp.importing.proposal import Proposal
from meldhulp.importing.recognise import is_address_file, propose_import
from meldhulp.importing.region import propose_practice_region

__all__ = [
    "Proposal",
    "is_address_file",
    "propose_import",
    "propose_practice_region",
    "propose_previous",
    "propose_shipped",
]
