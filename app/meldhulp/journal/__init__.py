"""The fallback for when GMS is down.

`events` are what is stored, in `store`; `board` derives incidents and units from them; `desk` checks an action and
turns it into events; `commands` is the typed form of those actions.
"""
