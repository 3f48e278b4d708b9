"""Choosing which species of particle to count."""

from collections.abc import Iterable, Mapping

import numpy as np

from ..columns import listed
from ..remarks import Remarks

_MOST_REMEMBERED = 50  # labels of one column, for the messages


class Species:
    """Selects the wanted species frame by frame, and remembers which ones it has met.

    A species may be absent from some frames, so only `conclude` can tell that it never came.
    If none is wanted and there are several, a simulation is refused, since the others may be the
    walls' own atoms. With `may_pool` they are all counted, with a warning.
    """

    def __init__(self, wanted: object, may_pool: bool = False) -> None:
        self._wanted = None if wanted is None else _as_labels(wanted)
        self._may_pool = may_pool
        self._labels_met: dict[str, set[str]] = {}  # by column
        self._wanted_met: set[str] = set()

    def rows(self, labels: Mapping[str, np.ndarray]) -> np.ndarray | slice:
        """An index of the rows to count. A wanted label may stand in any of the columns."""
        for name, column in labels.items():
            self._remember(name, column)
        if self._wanted is None:
            if self._are_several() and not self._may_pool:
                raise ValueError(f"{self._described()}; choose one with --type")
            return slice(None)
        if not labels:
            raise ValueError("--type needs a column of types, and there is none")
        matches = []
        for label in self._wanted:
            match = np.any([column == label for column in labels.values()], axis=0)
            if match.any():
                self._wanted_met.add(label)
            matches.append(match)
        return np.asarray(np.any(matches, axis=0))

    def conclude(self, remarks: Remarks) -> None:
        """After the last frame: say what was counted, or refuse a species that never came."""
        if self._wanted is None:
            if self._are_several():
                remarks.warnings.append(
                    f"{self._described()}, and all are counted together; choose one with --type"
                )
        elif absent := [label for label in self._wanted if label not in self._wanted_met]:
            raise ValueError(
                f"none has the type {listed(absent)}: {self._described()}; choose with --type"
            )
        else:
            remarks.notes.append(f"only particles of the type {listed(self._wanted)} are counted")

    def _remember(self, name: str, column: np.ndarray) -> None:
        met = self._labels_met.setdefault(name, set())
        if len(column) and len(met) < _MOST_REMEMBERED:
            is_uniform = (column == column[0]).all()
            met.update(map(str, column[:1] if is_uniform else np.unique(column)[:_MOST_REMEMBERED]))

    def _are_several(self) -> bool:
        return any(len(met) > 1 for met in self._labels_met.values())

    def _described(self) -> str:
        spellings = [listed(sorted(met)) for met in self._labels_met.values() if any(met)]
        return f"the particles have the types {', or '.join(spellings) or 'none'}"


def _as_labels(wanted: object) -> list[str]:
    """One label, a text of several with commas between them, or a collection of labels."""
    if isinstance(wanted, str):
        return [label.strip() for label in wanted.split(",")]
    labels = [str(label) for label in wanted] if isinstance(wanted, Iterable) else [str(wanted)]
    if not labels:
        raise ValueError("type must name at least one type")
    return labels
