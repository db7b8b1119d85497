"""Text from bytes."""

import codecs
import re

from groundfish_udfs.errors import GroundfishError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Three accented letters in a row, a letter in UTF-8, or a byte that Windows-1252 lacks.
_NOT_WESTERN = re.compile(rb"[\x80-\xff]{3}|[\xc2\xc3][\x80-\xbf]|[\x81\x8d\x8f\x90\x9d]")


class Unreadable(GroundfishError):
    """A file that cannot be read as a table at all."""

    def __init__(self, problem: str, remedy: str, line: int | None = None) -> None:
        super().__init__(f"{problem} {remedy}")
        self.problem, self.remedy, self.line = problem, remedy, line


def to_utf8(data: bytes, encoding: str | None = None) -> tuple[bytes, str | None]:
    """UTF-8 with plain line ends, and the code page if one had to be assumed. `encoding` is for files with no mark
    that are not UTF-8."""
    assumed = None
    found = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked_utf16(data[:2000])
    if not found and not _is_utf8(data):
        found, assumed = (encoding, None) if encoding else (_code_page(data),) * 2
    if found:
        try:
            data = data.decode(found).encode()
        except LookupError:
            raise Unreadable(f"cannot be read as '{found}', an unknown encoding.", "Try one such as cp1252.") from None
        except UnicodeError as error:
            raise Unreadable(f"is not valid {found}: {error}.", "Save it as UTF-8.") from None
    if b"\0" in data:
        raise Unreadable("is not a text file.", "Save it as CSV, or give it the ending of its real format.")
    if b"\r" in data:
        data = data.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return data.removesuffix(b"\x1a"), assumed


def _is_utf8(data: bytes) -> bool:
    try:
        return data.isascii() or bool(data.decode())
    except UnicodeError:
        return False


def _unmarked_utf16(start: bytes) -> str | None:
    if start[1::2].count(0) > len(start) / 4:
        return "utf-16-le"
    return "utf-16-be" if start[::2].count(0) > len(start) / 4 else None


def _code_page(data: bytes) -> str:
    """Western Windows, where the text then looks like text. Code pages cannot be told apart for sure."""
    if not _NOT_WESTERN.search(data):
        return "cp1252"
    from charset_normalizer import from_bytes

    line = next(i for i, text in enumerate(data.splitlines(), 1) if not _is_utf8(text))
    guess = from_bytes(data[:200_000]).best()
    remedy = (
        f"Save it as UTF-8, or give check and build its --encoding, perhaps {guess.encoding if guess else 'cp1252'}."
    )
    raise Unreadable("is not UTF-8, and its encoding is ambiguous.", remedy, line)
