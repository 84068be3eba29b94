"""Intake assistant for Dutch emergency dispatchers.

The public surface is the command line, the file formats and the names below. Everything else is free to change.
"""

__version__ = "0.1.0"
__all__ = ["__version__"]
