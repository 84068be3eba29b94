"""Classifications, karakteristieken and parser terms: the shipped content, what was imported, and their SQLite copy."""
