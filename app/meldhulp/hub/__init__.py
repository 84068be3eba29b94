"""Shares the journal between desks through an ordinary PostgreSQL.

`database` is the SQL, `exchange` brings one journal level with the hub, and `link` does that in the background. Only
`database` imports psycopg, which is optional.
"""
