"""Prints the size and the mode of the terminal, which a Java class reads with native calls."""
import sys

from java.io import IOException
from term import Terminal

try:
    terminal = Terminal(sys.stdout.fileno())
    match terminal.size, terminal.mode:
        case Terminal.Size(columns, rows), Terminal.Mode(echo, line_by_line):
            print(f"{columns} columns, {rows} rows")
            print(f"echo {'on' if echo else 'off'}, input by {'line' if line_by_line else 'character'}")
except IOException as error:
    sys.exit(f"terminal: {error}")
