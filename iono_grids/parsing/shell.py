"""Quote the words of a suggested command for the user's shell."""

import re
import shlex
import sys


def quoted(word: str) -> str:
    """Windows' command prompt knows only double quotes, and PowerShell splits a word at a comma."""
    if sys.platform != "win32":
        return shlex.quote(word)
    return word if re.fullmatch(r"[\w+=:./\\-]+", word) else '"' + word.replace('"', '""') + '"'
