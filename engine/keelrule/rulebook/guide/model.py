"""The guide once it is checked. Nothing in it bears on a verdict."""

from attrs import field, frozen

from keelrule.language.terms import Term


@frozen
class Part:
    """A part of the chapter in one edition, with the title of each regulation in it."""

    id: str
    title: str
    regulations: dict[str, str] = field(factory=dict)
    first_day: float = float("-inf")
    end_day: float = float("inf")
    """Instruments that entered into force from the first day, and before this, use its numbers."""


OTHER = Part("other", "Outside the parts of chapter II-1")


@frozen
class Pointer:
    """A standard to name for the ships of which `when` holds."""

    id: str
    title: str
    when: Term
    text: str = ""
    cite: str = ""
    requirements: tuple[str, ...] = ()
    """The results that it is named beside."""


@frozen
class GlossaryEntry:
    term: str
    meaning: str
    names: tuple[str, ...] = ()
    """What else the trade calls it."""
    requirements: tuple[str, ...] = ()
    instruments: tuple[str, ...] = ()
    """A search for the term finds these requirements, and all that these instruments wrote."""


@frozen
class Guide:
    parts: tuple[Part, ...] = ()
    damage_standards: tuple[Pointer, ...] = ()
    """The first that holds is the ship's."""
    neighbours: tuple[Pointer, ...] = ()
    glossary: tuple[GlossaryEntry, ...] = ()
