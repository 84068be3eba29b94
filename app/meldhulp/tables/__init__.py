"""Reads tables as people save them: xlsx, ods, CSV and pasted text. Every import goes through `reader.open_file`."""
