"""Tables that are not text, as tab-separated text: Excel's workbooks and NumPy's archives."""

import io
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np


def unpacked(data: bytes, sheet: str | int | None, limit: int) -> str:
    """The table in a workbook or an archive, as text. `limit` is on its unpacked size, in bytes."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
        if sum(member.file_size for member in members) > limit:
            raise ValueError(f"unpacked, the file is larger than the limit of {limit // 10**6} MB")
        is_npz = all(member.filename.endswith(".npy") for member in members)
        with warnings.catch_warnings(action="ignore"):  # about styles that are not read
            return _text(_arrays(data) if is_npz else _workbook(data, sheet), limit)
    except ValueError:
        raise
    except Exception as error:  # a damaged file fails anywhere in the libraries
        raise ValueError(
            f"this is no .xlsx workbook or .npz archive, or it is damaged ({type(error).__name__})"
        ) from None


def _text(rows: Iterable[Iterable[Any]], limit: int) -> str:
    text = io.StringIO()
    for row in rows:
        text.write("\t".join(map(_cell_text, row)).rstrip("\t") + "\n")
        if text.tell() > limit:
            raise ValueError(f"as text, the table is larger than the limit of {limit // 10**6} MB")
    return text.getvalue()


def _cell_text(cell: object) -> str:
    """A cell without the quotation marks, tabs and line breaks that would split it."""
    if cell is None:
        return ""
    return " ".join(str(cell).replace('"', "").split())


def _arrays(data: bytes) -> Iterator[Iterable[Any]]:
    with np.load(io.BytesIO(data)) as archive:
        columns = {name: column for name, column in archive.items() if column.ndim}
    if len({column.shape for column in columns.values()}) != 1:
        raise ValueError(
            "the archive's arrays differ in shape, so they are not the columns of a table"
        )
    yield columns
    yield from zip(*(column.ravel() for column in columns.values()), strict=True)


def _workbook(data: bytes, wanted: str | int | None) -> Iterator[Iterable[Any]]:
    import openpyxl

    sheets = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets
    for sheet in sheets:
        sheet.reset_dimensions()  # some programs state them wrongly
    if wanted is None:
        chosen = [
            sheet
            for sheet in sheets
            if any(isinstance(cell, int | float) for row in sheet.values for cell in row)
        ]
        chosen = chosen or sheets[:1]
    else:
        chosen = [sheet for sheet in sheets if sheet.title.casefold() == str(wanted).casefold()]
        chosen = chosen or [
            sheet for number, sheet in enumerate(sheets, 1) if str(number) == str(wanted)
        ]
    if len(chosen) != 1:
        raise ValueError(
            f"choose among the sheets {', '.join(repr(sheet.title) for sheet in sheets[:20])} with"
            " --sheet"
        )
    yield from chosen[0].values
