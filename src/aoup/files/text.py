"""From a file's bytes to lines, and from cells to numbers. Every reader goes through here."""

import bisect
import codecs
import gzip
import io
import itertools
import os
import re
import zlib
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from ..support.progress import progress
from . import sheets

MAX_BYTES = 200_000_000
_BLOCK = 1 << 18  # characters
_MAX_LINE = 1 << 22
_ZIP, _GZIP, _OLD_WORKBOOK = b"PK\x03\x04", b"\x1f\x8b", b"\xd0\xcf\x11\xe0"

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LOOKALIKES = str.maketrans(
    {
        "\u2212": "-",
        "\u2013": "-",
        "\u00a0": " ",
        "\u202f": " ",
        "\u2009": " ",
        "\u2019": "'",
        "\ufeff": "",
        "\u200b": "",
        "\x1a": "",
    }
)
_EXPONENT = r"(?:[eEdD][+-]?\d+)?"
NUMBER = re.compile(rf"[+-]?(?:\d[\d.,' ]*|[.,]\d+){_EXPONENT}", re.ASCII)
_THOUSANDS_MARK = {".": ",", ",": "."}  # by the decimal mark; an apostrophe or a space serves too
_SPELLINGS = {
    mark: re.compile(
        rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[{other}'"
        rf" ]\d{{3}})+)(?:[{mark}]\d*)?|[{mark}]\d+){_EXPONENT}",
        re.ASCII,
    )
    for mark, other in _THOUSANDS_MARK.items()
}
_TO_PYTHON_SPELLING = {
    mark: str.maketrans(f"{mark}dD", ".ee", f"{other}' ") for mark, other in _THOUSANDS_MARK.items()
}


class FormatError(ValueError):
    """A fault at one line of a file. `naming` adds the file's name to the message."""

    def __init__(self, line: int, cause: str) -> None:
        super().__init__(f"line {line}: {cause}")


class Lines(Sequence[str]):
    """A text's lines. One block is split at a time, since each string costs 50 bytes.

    The last line is empty if the text ends with a line break.
    """

    def __init__(self, text: str) -> None:
        self._text = text
        self._starts = [0]  # where each block begins in the text
        self._first_lines = [0]  # the index of each block's first line
        while self._starts[-1] <= len(text):
            start = self._starts[-1]
            end = text.find("\n", start + _BLOCK)
            end = len(text) if end < 0 else end
            self._starts.append(end + 1)
            self._first_lines.append(self._first_lines[-1] + text.count("\n", start, end) + 1)
        self._split: tuple[int, list[str]] = -1, []  # the block in use, and its lines

    def _block(self, number: int) -> list[str]:
        if self._split[0] != number:
            start, end = self._starts[number : number + 2]
            self._split = number, self._text[start : end - 1].split("\n")
        return self._split[1]

    def __len__(self) -> int:
        return self._first_lines[-1]

    def __iter__(self) -> Iterator[str]:
        return itertools.chain.from_iterable(map(self._block, range(len(self._starts) - 1)))

    def __reversed__(self) -> Iterator[str]:
        blocks = map(self._block, reversed(range(len(self._starts) - 1)))
        return itertools.chain.from_iterable(map(reversed, blocks))

    def __getitem__(self, index: Any) -> Any:
        chosen = range(len(self))[index]  # resolves negative indices and slices
        if isinstance(chosen, range):
            return [self[line] for line in chosen]
        number = bisect.bisect_right(self._first_lines, chosen) - 1
        return self._block(number)[chosen - self._first_lines[number]]


def lines_of(path: str | os.PathLike[str]) -> list[str]:
    """A file's lines. The last is empty if the file ends with a line break."""
    return text_of(path).split("\n")


@contextmanager
def naming(path: str | os.PathLike[str]) -> Iterator[None]:
    """Puts the file's name into what goes wrong while it is read."""
    try:
        yield
    except ValueError as error:
        raise ValueError(f"{os.fspath(path)}: {error}") from None
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise ValueError(f"{os.fspath(path)}: the gzip file is damaged: {error}") from None


def _unzipped(file: io.BufferedReader) -> Any:
    return gzip.GzipFile(fileobj=file) if file.peek(2).startswith(_GZIP) else file


def _encoding(start: bytes) -> str | None:
    """UTF-16 or UTF-32, if a mark or many zero bytes show it."""
    if start.startswith(_OLD_WORKBOOK):
        raise ValueError("this is an old or an encrypted workbook; save it as .xlsx or as text")
    marked = next((name for mark, name in _MARKS if start.startswith(mark)), None)
    if marked is None and 4 * start.count(0) > len(start):
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    return marked


def _plain(text: str) -> str:
    if not text.isascii() or "\x1a" in text:
        text = text.translate(_LOOKALIKES)
    if "\r" not in text:
        return text
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def text_of(path: str | os.PathLike[str], sheet: str | int | None = None) -> str:
    """A file's text, unpacked and decoded, with plain line breaks, signs and spaces."""
    with open(path, "rb") as packed:
        file = _unzipped(packed)
        size = os.fstat(packed.fileno()).st_size
        data = bytearray()
        # A pipe states no size.
        while max(size, len(data)) <= MAX_BYTES and (more := file.read(2**20)):
            data += more
        if max(size, len(data)) > MAX_BYTES:
            raise ValueError(f"the file is larger than the limit of {MAX_BYTES // 10**6} MB")
    if data.startswith(_ZIP):
        return _plain(sheets.unpacked(bytes(data), sheet, MAX_BYTES))
    if sheet is not None:
        raise ValueError("only a workbook has sheets")
    encoding = _encoding(bytes(data[:200]))
    try:
        return _plain(data.decode(encoding or "utf-8"))
    except UnicodeDecodeError:
        if encoding:
            raise ValueError(
                f"this is not text: it starts like {encoding} and does not go on so"
            ) from None
        # Some code page. Numbers are the same in all of them, so only names can come out odd.
        return _plain(data.decode("cp1252", "replace"))


def _lines_of(text: str) -> list[str]:
    """The lines with their breaks. `splitlines` is quickest, but breaks at form feeds too."""
    lines = text.splitlines(keepends=True)
    is_split_at_newlines = len(lines) == text.count("\n") + (not text.endswith("\n"))
    return lines if is_split_at_newlines else io.StringIO(text).readlines()


def stream(path: str | os.PathLike[str], quiet: bool = False) -> Generator[str, None, None]:
    """The lines of `text_of` with their line breaks, from a file of any size."""
    with open(path, "rb") as packed:
        file = _unzipped(packed)
        start = file.peek(200)[:200]
        megabytes = os.fstat(packed.fileno()).st_size >> 20
        if start.startswith(_ZIP):
            yield from io.StringIO(text_of(path))
            return
        decode = codecs.getincrementaldecoder(_encoding(start) or "utf-8")("replace").decode
        ticks = iter(range(0) if quiet else progress(range(megabytes), "reading, in MB"))
        rest = ""  # of a line that goes on in the next block
        megabytes_shown = 0
        # `read1` hands over what there is before a gzip file that is cut short fails.
        while data := file.read1(_BLOCK):
            text = rest + decode(data)
            whole = text.rstrip("\r")  # the rest of that line break may follow
            lines = _lines_of(_plain(whole))
            rest = lines.pop() if lines and not lines[-1].endswith("\n") else ""
            rest += text[len(whole) :]
            if len(rest) > _MAX_LINE:
                raise ValueError(f"a line is longer than the limit of {_MAX_LINE} characters")
            yield from lines
            while megabytes_shown < packed.tell() >> 20:
                megabytes_shown += 1
                next(ticks, None)
        yield from _plain(rest).splitlines(keepends=True)


def require_decimal(decimal: object) -> None:
    if decimal not in (None, ".", ","):
        raise ValueError(f"decimal must be '.' or ',', got {decimal!r}")


def numbers(
    columns: dict[str, list[str]],
    lines: Sequence[int],
    decimal: str | None = None,
    usual: str | None = ".",
) -> dict[str, np.ndarray]:
    """Columns of cells as numbers. `lines` holds each row's line, for the messages.

    Unless `decimal` is given, the cells themselves must show the decimal mark.
    Where every cell reads both ways, as 1.234 does, `usual` is assumed if the cells hold no comma.
    """
    rows = zip(lines, zip(*columns.values(), strict=True), strict=True)
    mark = decimal or decimal_mark(rows, usual)
    spelling = _SPELLINGS[mark].fullmatch
    values = {}
    for name, cells in columns.items():
        for line, cell in zip(lines, cells, strict=True):
            if not spelling(cell):
                hint = f" with the decimal mark {mark!r}" if NUMBER.fullmatch(cell) else ""
                fault = f"{cell[:40]!r}, which is not a number{hint}" if cell else "empty"
                raise FormatError(line, f"{name} is {fault}")
        column_text = "\n".join(cells)  # translated at once, for speed
        plain_cells = column_text.translate(_TO_PYTHON_SPELLING[mark]).split("\n")
        values[name] = np.fromiter(map(float, plain_cells), float, len(cells))
        if not np.isfinite(values[name]).all():
            raise FormatError(lines[np.isfinite(values[name]).argmin()], f"{name} is too large")
    return values


def decimal_mark(rows: Iterable[tuple[int, Sequence[str]]], usual: str | None) -> str:
    """The decimal mark of rows, each a line's number and cells. The first clear cell decides."""
    doubtful = None
    for line, cells in rows:
        for cell in cells:
            if "." in cell or "," in cell:
                fits = [mark for mark, spelling in _SPELLINGS.items() if spelling.fullmatch(cell)]
                if len(fits) == 1:
                    return fits[0]
                if fits and doubtful is None and ("," in cell or usual is None):
                    doubtful = line, cell
    if doubtful:
        raise FormatError(
            doubtful[0],
            f"{doubtful[1]!r} could be a fraction or thousands; give the decimal mark with"
            " --decimal",
        )
    return usual or "."
