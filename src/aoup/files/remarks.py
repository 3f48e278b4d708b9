"""What a reader has to say about a file, besides its numbers."""

from dataclasses import dataclass, field


@dataclass
class Remarks:
    """`notes` say what the reader assumed, and `warnings` why the result may be wrong."""

    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
