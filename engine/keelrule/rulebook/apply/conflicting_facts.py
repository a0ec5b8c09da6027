"""Facts that cannot all be true of one ship, and that no verdict may therefore rest on."""

from collections.abc import Iterator

import numpy as np

from keelrule.language.columns import Mask, anywhere
from keelrule.rulebook.apply.fleet import Fleet
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.model import Rulebook


def conflicts(fleet: Fleet, rulebook: Rulebook) -> Iterator[tuple[str, list[str], Mask]]:
    """What to tell, the facts to set aside, and the ships of which that is so."""
    situation = Situation(rulebook, fleet, np.array([float(rulebook.reviewed)]), ())
    for note in rulebook.notes:
        names = [name for name in note.sets_aside if name in fleet.columns]
        if names and anywhere(rows := situation.frame.truth(note.when).must):
            which = listed([f"`{name}`" for name in names])
            yield f"{note.text} Until then, no use is made of {which}.", names, rows
    situation.forget()
