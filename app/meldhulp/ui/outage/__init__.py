"""The window while GMS is down. It shows a `Desk`'s board and passes actions on to it."""
