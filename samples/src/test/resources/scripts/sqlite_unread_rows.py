"""A statement that writes is committed even if the program never reads the rows that it gives."""
import contextlib
import os
import sqlite3
import tempfile

with tempfile.TemporaryDirectory() as folder:
    path = os.path.join(folder, "data.db")
    with contextlib.closing(sqlite3.connect(path, autocommit=True)) as writer:
        writer.execute("PRAGMA journal_mode = wal")
        writer.execute("CREATE TABLE items (name)")
        writer.execute("INSERT INTO items VALUES ('a'), ('b') RETURNING name")
        with contextlib.closing(sqlite3.connect(path)) as reader:
            print(reader.execute("SELECT name FROM items").fetchall())
        cursor = writer.execute("UPDATE items SET name = upper(name) RETURNING name")
        print(cursor.fetchone(), cursor.fetchall(), cursor.rowcount)
