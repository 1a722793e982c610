"""Standard output and standard error, whatever state they are in."""

import os
import sys
from typing import TextIO

from bridgerate.errors import InputError


def show(text: str, data: bool = True) -> None:
    """Write to standard output. Piped data is UTF-8, whatever the console's encoding."""
    try:
        if data and not sys.stdout.isatty():
            sys.stdout.buffer.write(text.encode(errors="replace"))
        else:
            sys.stdout.write(_printable(text, sys.stdout))
        sys.stdout.flush()
    except OSError as error:
        silence(sys.stdout)
        # A reader that closes its pipe has all that it wants, and the exit status still counts.
        if not isinstance(error, BrokenPipeError):
            raise InputError(f"standard output cannot be written: {error.strerror}") from None


def say(message: str) -> None:
    """Write a line to standard error, with nothing in it that a terminal would act on."""
    harmless = "".join(letter if letter.isprintable() else "?" for letter in message)
    try:
        print(_printable(harmless, sys.stderr), file=sys.stderr, flush=True)
    except OSError:
        silence(sys.stderr)


def silence(stream: TextIO) -> None:
    """Discard what is left of a failed stream, so that it does not fail again on exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _printable(text: str, stream: TextIO) -> str:
    encoding = stream.encoding or "utf-8"
    if not "·".encode(encoding, errors="ignore"):
        text = text.replace("·", "*")
    return text.encode(encoding, errors="replace").decode(encoding)


def one_stream() -> bool:
    """Whether standard output and standard error go to the same place."""
    try:
        return os.path.sameopenfile(sys.stdout.fileno(), sys.stderr.fileno())
    except OSError:
        return False
