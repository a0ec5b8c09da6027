"""Labels read by their words: the headers of tables, and the keys of ship files.

A label means a name if it has all the words of that name, and no others but fillers and numbers.
So `KeelLaidDate` and `3. Date of keel laying` are the keel date, and `Engine built` is nothing.
"""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

from attrs import field, frozen

Words = frozenset[str]

_JOINT = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=\D)(?=\d)|(?<=\d)(?=\D)")
_BRACKETED_END = re.compile(r"(.*?)(?:\(([^()]*)\)|\[([^\[\]]*)\])")
_WORD_AT_END = re.compile(r"(.+?)(?:[\s_](?:in|en))?[\s_,/.-]+([^\s_,/.-]+)\.?")
_CAMEL_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])")
_WIDE_BRACKETS = str.maketrans("\uff08\uff09\uff3b\uff3d\u3010\u3011", "()[][]")
_LONGEST_COMPOUND = 40
_SCALES = ("000", "100", "1000")  # unlike the other numbers in a label, these change its meaning


def plain_words(text: str) -> str:
    """Small letters without accents, and one space wherever there was punctuation."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("\u0131", "i"))
    return " ".join(re.findall(r"[^\W_]+", re.sub("[\u0300-\u036f]", "", letters)))


def label_form(text: str) -> str:
    return plain_words(text).replace(" ", "")


def split_words(text: str) -> list[str]:
    return plain_words(_JOINT.sub(" ", text)).split()


def split_unit(label: str) -> tuple[str, str]:
    """`Length (m)` is `("Length", "m")`. The caller judges whether `ref` of `Date [ref]` is one."""
    label = " ".join(label.translate(_WIDE_BRACKETS).split())
    match = _BRACKETED_END.fullmatch(label) if label.endswith((")", "]")) else None
    if match and match[1].strip():
        return match[1].strip(), (match[2] or match[3] or "").strip()
    return label, ""


def split_last_word(label: str) -> tuple[str, str]:
    """`loa_m`, `lengthFt` and `Length in metres` end with a word that may be a unit."""
    match = _WORD_AT_END.fullmatch(_CAMEL_HUMP.sub(" ", label))
    return (match[1], match[2]) if match else (label, "")


@frozen
class LabelWording:
    fillers: tuple[str, ...] = ()
    same: Mapping[str, tuple[str, ...]] = field(factory=dict)
    """What an abbreviation or a foreign word stands for."""

    def meant(self, words: Iterable[str]) -> Words:
        meant = frozenset(w for word in words for w in self.same.get(word, (word,)))
        return meant.difference(self.fillers)


class Labels[Meaning]:
    """Each entry is a name, further words that may stand beside it, and what it means."""

    def __init__(
        self, wording: LabelWording, entries: Iterable[tuple[str, Words, Meaning]]
    ) -> None:
        self._wording, self._entries = wording, list(entries)
        self._by_form: dict[str, list[Meaning]] = defaultdict(list)
        for name, _, meaning in self._entries:
            self._by_form[label_form(name)].append(meaning)

    def spelt(self, label: str) -> list[Meaning]:
        """The entries that differ from the label only in case, spacing and accents."""
        return self._by_form.get(label_form(label), [])

    def worded(self, label: str) -> list[Meaning]:
        """The entries with the label's words. Those that account for the most come first."""
        words = self.words(label)
        needed = {word for word in words if not word.isdigit() or word in _SCALES}
        found = [
            (-len(own & words), number, meaning)
            for word in words
            for number, own, core, beside, meaning in self._by_word.get(word, ())
            if core <= words and needed <= own | beside
        ]
        return [meaning for *_, meaning in sorted(found, key=lambda entry: entry[:2])]

    def find(self, label: str) -> list[Meaning]:
        return self.spelt(label) or self.worded(label)

    def words(self, label: str) -> Words:
        return self._wording.meant(p for word in split_words(label) for p in self._parts(word))

    @cached_property
    def _by_word(self) -> dict[str, list[tuple[int, Words, Words, Words, Meaning]]]:
        found = defaultdict(list)
        for number, (name, beside, meaning) in enumerate(self._entries):
            own = self._wording.meant(split_words(name))
            if core := own - beside:
                found[min(core)].append((number, own, core, beside, meaning))
        return found

    @cached_property
    def _known(self) -> set[str]:
        named = (w for name, beside, _ in self._entries for w in (*split_words(name), *beside))
        return {*named, *self._wording.fillers, *self._wording.same}

    def _parts(self, word: str) -> list[str]:
        """`yearbuilt` and `Bauvertragsdatum` are several known words in a row."""

        def splits(rest: str) -> Iterator[list[str]]:
            if rest in self._known and (len(rest) > 1 or rest == "s"):
                yield [rest]
            for end in range(len(rest) - 1, 0, -1):
                if rest[:end] in self._known and (end > 1 or rest[0] == "s"):
                    if rest[end:] not in dead_ends:
                        yield from ([rest[:end], *more] for more in splits(rest[end:]))
                    dead_ends.add(rest[end:])

        dead_ends: set[str] = set()
        is_whole = word in self._known or len(word) > _LONGEST_COMPOUND
        return [word] if is_whole else next(splits(word), [word])
