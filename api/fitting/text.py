"""From a file's bytes to lines, and from cells to numbers. Every reader goes through here."""

import bisect
import codecs
import itertools
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

MAX_BYTES = 200_000_000
_BLOCK = 1 << 18  # characters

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
_SPELLINGS = {
    mark: re.compile(
        rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[{other}'"
        rf" ]\d{{3}})+)(?:[{mark}]\d*)?|[{mark}]\d+){_EXPONENT}",
        re.ASCII,
    )
    for mark, other in (".,", ",.")
}
_PLAIN = {mark: str.maketrans(f"{mark}dD", ".ee", f"{other}' ") for mark, other in (".,", ",.")}


class FormatError(ValueError):
    """Names the line; the reader adds the file."""

    def __init__(self, line: int, cause: str) -> None:
        super().__init__(f"line {line}: {cause}")


class Lines(Sequence[str]):
    """A text's lines. One block is split at a time, since each string costs 50 bytes.

    The last line is empty if the text ends with a line break.
    """

    def __init__(self, text: str) -> None:
        self._text, self._starts, self._firsts = text, [0], [0]
        while self._starts[-1] <= len(text):
            start = self._starts[-1]
            end = text.find("\n", start + _BLOCK)
            end = len(text) if end < 0 else end
            self._starts.append(end + 1)
            self._firsts.append(self._firsts[-1] + text.count("\n", start, end) + 1)
        self._split: tuple[int, list[str]] = -1, []

    def _block(self, number: int) -> list[str]:
        if self._split[0] != number:
            start, end = self._starts[number : number + 2]
            self._split = number, self._text[start : end - 1].split("\n")
        return self._split[1]

    def __len__(self) -> int:
        return self._firsts[-1]

    def __iter__(self) -> Iterator[str]:
        return itertools.chain.from_iterable(map(self._block, range(len(self._starts) - 1)))

    def __reversed__(self) -> Iterator[str]:
        blocks = map(self._block, reversed(range(len(self._starts) - 1)))
        return itertools.chain.from_iterable(map(reversed, blocks))

    def __getitem__(self, index: Any) -> Any:
        if isinstance(chosen := range(len(self))[index], range):
            return [self[own] for own in chosen]
        number = bisect.bisect_right(self._firsts, chosen) - 1
        return self._block(number)[chosen - self._firsts[number]]


def lines_of(path: str | os.PathLike[str]) -> list[str]:
    """The last entry is empty if the file ends with a line break."""
    return text_of(path).split("\n")


def text_of(path: str | os.PathLike[str]) -> str:
    """Decoded, with plain line breaks, signs and spaces."""
    with open(path, "rb") as file:
        size, data = os.fstat(file.fileno()).st_size, bytearray()
        # A pipe states no size.
        while max(size, len(data)) <= MAX_BYTES and (more := file.read(2**20)):
            data += more
        if max(size, len(data)) > MAX_BYTES:
            raise ValueError(f"the file is larger than the limit of {MAX_BYTES // 10**6} MB")
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b")):
        raise ValueError("this is a workbook or an archive; save or unpack it as text")
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and 4 * data[:200].count(0) > len(data[:200]):
        encoding = "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise ValueError(
                f"this is not text: it starts like {encoding} and does not go on so"
            ) from None
        # Some code page. Numbers are the same in all of them, so only names can come out odd.
        text = data.decode("cp1252", "replace")
    if not text.isascii() or "\x1a" in text:
        text = text.translate(_LOOKALIKES)
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def numbers(
    columns: dict[str, list[str]],
    lines: Sequence[int],
    decimal: str | None = None,
    usual: str | None = ".",
) -> dict[str, np.ndarray]:
    """Unless `decimal` is given, the cells themselves must show the decimal mark.

    Where every cell reads both ways, as 1.234 does, `usual` is assumed if the cells hold no comma.
    """
    rows = zip(lines, zip(*columns.values(), strict=True), strict=True)
    mark = decimal or decimal_mark(rows, usual)
    spelling, plain, found = _SPELLINGS[mark].fullmatch, _PLAIN[mark], {}
    for name, cells in columns.items():
        for line, cell in zip(lines, cells, strict=True):
            if not spelling(cell):
                hint = f" with the decimal mark {mark!r}" if NUMBER.fullmatch(cell) else ""
                raise FormatError(
                    line,
                    (
                        f"{name} is {cell[:40]!r}, which is not a number{hint}"
                        if cell
                        else f"{name} is empty"
                    ),
                )
        found[name] = np.fromiter(
            (float(cell.translate(plain)) for cell in cells), float, len(cells)
        )
        if not np.isfinite(found[name]).all():
            raise FormatError(lines[np.isfinite(found[name]).argmin()], f"{name} is too large")
    return found


def decimal_mark(rows: Iterable[tuple[int, Sequence[str]]], usual: str | None) -> str:
    """From each row's line and cells. It reads only as far as the first cell that decides."""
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
