"""Standard input and output, made the same on every system."""

import codecs
import errno
import io
import os
import stat
import sys
from typing import Any


def prepare_streams() -> None:
    """A file or a pipe gets UTF-8, where Windows would use a code page that cannot spell every name. A terminal keeps
    its own encoding."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if not isinstance(stream, io.TextIOWrapper) or stream is not getattr(sys, f"__{name}__"):
            continue
        if stream.isatty():
            stream.reconfigure(errors="backslashreplace")
        else:
            stream.flush()
            buffer = io.BufferedWriter(_Redirected(stream.fileno(), "w", closefd=False))
            is_prompt = stream.line_buffering or stream.write_through
            setattr(sys, name, io.TextIOWrapper(buffer, "utf-8", "backslashreplace", "\n", is_prompt))
    if isinstance(sys.stdin, io.TextIOWrapper) and sys.stdin is sys.__stdin__ and not sys.stdin.isatty():
        codecs.register_error("as_cp1252", _as_cp1252)
        sys.stdin.reconfigure(encoding="utf-8-sig", errors="as_cp1252")


class _Redirected(io.FileIO):
    """Once a pipe's reader has left, as `head` does, the output is dropped. The command runs on, so that its exit
    status still says whether it passed."""

    def write(self, data: Any) -> int:
        try:
            return os.write(self.fileno(), data)
        except OSError as error:
            is_pipe = stat.S_ISFIFO(os.fstat(self.fileno()).st_mode)
            if error.errno == errno.EPIPE or (error.errno == errno.EINVAL and is_pipe):  # Windows gives the second
                return len(data)
            raise


def _as_cp1252(error: Any) -> tuple[str, int]:
    """What is not UTF-8 is taken for Western Windows text, as in an input file."""
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end
