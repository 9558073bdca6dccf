"""What the figures of orbits' fates share."""

from noisyprey.drawing import labels
from noisyprey.tables import Table, groups

FATE_COLOURS = {
    "survives": "#E3F3EC",
    "dies out": "#BDBDBD",
    "turns negative": "#B5532A",
    "blows up": "#6A51A3",
    "undecided": "#F0E442",
    "has not settled": "#F7F1A8",
}


def differing(rows: Table) -> tuple[list[str], list[str]]:
    """From a table of the parameters in which panels differ: their names, and each panel's title."""

    def title(own: Table) -> str:
        return ", ".join(labels.equalities(dict(zip(map(str, own["name"]), own["value"], strict=True))))

    return list(groups(rows, "name")), [title(own) for own in groups(rows, "panel").values()]
