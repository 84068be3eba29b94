"""One pure function from a call to its advice: `Adviser.advise(Call) -> Advice`.

The window and the command line read the same frozen value, so what is shown is what is copied.
"""
