"""How an immutable object gets its attributes while it is being made."""


def assign(instance: object, **attributes: object) -> None:
    """Set attributes of a frozen dataclass, which refuses ordinary assignment."""
    for name, value in attributes.items():
        object.__setattr__(instance, name, value)
