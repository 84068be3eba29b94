"""Reads tables as people save them, and writes ones that a spreadsheet cannot misread.

Every import goes through `reader.open_file`.
"""
