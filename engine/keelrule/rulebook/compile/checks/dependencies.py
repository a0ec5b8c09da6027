"""What rests on what: no cycle through facts or regimes, and nothing too deep or too costly."""

from keelrule.language.syntax import Op
from keelrule.language.terms import Term
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import REGIME, Ground, upper_bounds
from keelrule.values.errors import Place, Problems, Unreadable, located

MAX_DEPTH = 120
MAX_STEPS = 200_000
MAX_LOOPS = 3
_LEVELS = {"clamp": 2, "interpolate": 4}  # each is several operations, one inside the other

_Size = tuple[int, int, int]
"""How deep an evaluation goes, how many steps it takes, and how many lists it nests."""


def check_dependencies(rulebook: Rulebook, problems: Problems) -> bool:
    """Whether the rules can be evaluated."""
    sizes = _Sizes(rulebook)
    for subject in rulebook.subjects():
        for version in subject.versions:
            with problems.gathered(), located(Place(version.file, version.line), version.id):
                for term in version.terms:
                    sizes.of(term, ())
            if sizes.broken:  # every rule that rests on it would say the same
                return False
    others = [(inference.id, inference.terms) for inference in rulebook.inferences]
    for id, terms in (*others, *((note.id, (note.when,)) for note in rulebook.notes)):
        with problems.gathered(), located(Place("rules"), id):
            for term in terms if not sizes.broken else ():
                sizes.of(term, ())
    return not sizes.broken


class _Sizes:
    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook
        self._known: dict[Term, _Size] = {}
        self.broken = False

    def of(self, term: Term, path: tuple[Term, ...]) -> _Size:
        if term not in self._known:
            if term in path:
                names = [t.text for t in path[path.index(term) :] if t.ref]
                self._refuse(f"{' -> '.join([*names, names[0]])} is a cycle; break it")
            within = len(path) < MAX_DEPTH
            parts = [self.of(part, (*path, term)) for part in self._parts(term) if within]
            levels = _LEVELS.get(term.text, 1) if term.op == Op.CALL else 1
            depth = levels + max((part[0] for part in parts), default=0)
            loops = (term.op == Op.OVER) + max((part[2] for part in parts), default=0)
            steps = 1 + sum(part[1] for part in parts)
            if not within or depth > MAX_DEPTH or steps > MAX_STEPS:
                self._refuse(f"over {MAX_DEPTH} deep or {MAX_STEPS:,} steps in all; simplify it")
            if loops > MAX_LOOPS:
                self._refuse(f"it nests more than {MAX_LOOPS} lists; simplify it")
            # What depends on the ship alone is worked out once, however often it is used.
            self._known[term] = (depth, steps, loops) if term.variables else (depth, 1, 0)
        return self._known[term]

    def _refuse(self, message: str) -> None:
        self.broken = True
        raise Unreadable(message)

    def _parts(self, term: Term) -> list[Term]:
        rulebook, parts = self._rulebook, list(term.args)
        if term.op == Op.DEFINITION:
            parts += [
                t for version in rulebook.definitions[term.ref].versions for t in version.terms
            ]
        elif term.op == Op.FACT and term.ref == REGIME:
            parts += [t for version in rulebook.regimes.versions for t in version.terms]
        elif term.op == Op.FACT:
            # Assumptions are left out: they are worked out on the ship without any of them.
            firm = (
                i for i in rulebook.inferences if i.ground in (Ground.DEFAULT, Ground.OVERRIDES)
            )
            parts += [t for i in firm if self._bears_on(i.fact, term.ref) for t in i.terms]
        return parts

    def _bears_on(self, fact: str, other: str) -> bool:
        facts = self._rulebook.facts
        return fact in (other, *upper_bounds(facts, other)) or other in upper_bounds(facts, fact)
