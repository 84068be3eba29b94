"""Typed text to ranked candidates, each with the words that found it.

The way through: `terms` takes out the parser terms; `tokens` and `spelling` work out which known words the rest may
be; `lexicon` finds the concepts they name; `rules`, `names` and `associations` score the classes;
`ranking` orders them. `engine` runs it all.
"""
