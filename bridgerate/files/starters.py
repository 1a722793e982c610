"""The commented files that `init` writes: one for each type of bridge and other kind of file."""

from bridgerate import data, registry


def starter_names() -> list[str]:
    """Return the name of every starter, in alphabetical order."""
    return sorted([*registry.BRIDGE_TYPES, *(path.stem for path in data.files_in("starters"))])


def starter_text(name: str) -> str:
    """Return the text of one starter."""
    if name in registry.BRIDGE_TYPES:
        return str(registry.bridge_type(name).starter)
    return data.path_of(f"starters/{name}").read_text(encoding="utf-8")
