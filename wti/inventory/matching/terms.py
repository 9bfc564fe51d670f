"""Name similarity: how alike a header and a column's names are, by the terms that both use."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from string import digits

from wti.base.text import nearest
from wti.base.yaml_file import read_yaml

Terms = frozenset[str]

SIDES = Terms(["inner", "outer"])
BOUNDS = Terms(["top", "bottom", "limit"])

_WORDS = re.compile(r"[A-Z]+(?![a-z])[0-9]*|[A-Z]?[a-z]+[0-9]*|[0-9]+")
# A header with one term of such a group is not a column with another.
_EXCLUSIVE = (
    SIDES,
    {"top", "bottom"},
    {"start", "end"},
    {"wave", "water", "grass", "crest"},
    {"plastic", "liquid", "plasticity"},
    {"level", "width", "length", "angle", "duration", "density"},
)
_MINOR = Terms(["top", "name", "class"])  # they seldom change which column is meant: `Hs max`, `zodeklasse`
_LINKS = ("s", "e", "en")  # between the parts of a compound, or after it
_SHORTEST_PART = 3  # letters, of a word within a compound
_SHORTEST_CUT_OFF = 4
_LONGEST_TEXT = 200
_UNKNOWN_WEIGHT = 2.5  # of a word that no column uses; a known one weighs from 1 to about 6


@cache
def _thesaurus() -> dict[str, Terms]:
    listed = read_yaml(Path(__file__).with_name("thesaurus.yaml")).data
    words = {term: frozenset([term]) for terms in listed for term in terms.split()}
    words |= dict.fromkeys(digits, Terms())  # a serial number
    return words | {word: frozenset(terms.split()) for terms, synonyms in listed.items() for word in synonyms}


def words_of(text: str) -> list[str]:
    """In lower case, split at punctuation and capitals: `ZGrassMin` is z, grass and min."""
    letters = unicodedata.normalize("NFKD", text[:_LONGEST_TEXT]).encode("ascii", "ignore").decode()
    return [word.lower() for word in _WORDS.findall(letters)]


class NameIndex:
    """Scores a text against candidates' names, by a Dice coefficient in which rare terms weigh most."""

    def __init__(self, names: Mapping[str, Iterable[str]]) -> None:
        spellings = {key: list(own) for key, own in names.items()}
        self._lexicon = dict(_thesaurus())
        words = {word for own in spellings.values() for name in own for word in words_of(name)}
        # The shortest first, so that a compound is learnt as its parts.
        for word in sorted(words - self._lexicon.keys(), key=lambda word: (len(word), word)):
            parts = self._split(word)
            self._lexicon[word] = self._part_terms(parts) if self._is_compound(parts) else Terms([word])
        self._names = {key: {self.terms(name) for name in own} - {Terms()} for key, own in spellings.items()}
        users = Counter(term for own in self._names.values() for term in Terms().union(*own))
        self._weights = {term: 1 + math.log(len(spellings) / count) for term, count in users.items()}

    def terms(self, text: str) -> Terms:
        words = words_of(text)
        if (whole := "".join(words)) in self._lexicon:
            return self._lexicon[whole]
        return Terms().union(*map(self._word_terms, words))

    def scores(self, text: str) -> dict[str, float]:
        """From 0 to 1, for each candidate that has a term in common with the text."""
        terms = self.terms(text)
        scores = {
            key: max(self._likeness(terms, name) for name in own)
            for key, own in self._names.items()
            if any(terms & name - BOUNDS for name in own) and not _opposed(terms, Terms().union(*own))
        }
        return dict(sorted(scores.items(), key=lambda item: -item[1]))

    def beyond(self, text: str, key: str) -> Terms:
        """The terms of the text that none of this candidate's names has."""
        return self.terms(text).difference(*self._names[key])

    def _likeness(self, one: Terms, other: Terms) -> float:
        def weight(terms: Terms) -> float:
            return math.fsum(self._weights.get(term, _UNKNOWN_WEIGHT) for term in terms)

        beside = weight(one - other - _MINOR) + len((one - other) & _MINOR)
        return 2 * weight(one & other) / (weight(one & other) + beside + weight(other))

    def _word_terms(self, word: str) -> Terms:
        if word in self._lexicon:
            return self._lexicon[word]
        letters = word.rstrip("0123456789")
        if letters and letters != word and not any(map(str.isdigit, letters)):
            return self._word_terms(letters) | self._word_terms(word.removeprefix(letters))
        parts = self._split(word)
        if len(word) < _SHORTEST_CUT_OFF or self._is_compound(parts):
            return self._part_terms(parts)
        # A shapefile cuts its headers off at ten letters.
        longer = [known for known in self._lexicon if known.startswith(word)]
        meant = min(longer, key=len) if longer else nearest(word, self._lexicon, cutoff=0.85)
        return self._lexicon[meant] if meant else self._part_terms(parts)

    def _part_terms(self, parts: tuple[str, ...]) -> Terms:
        return Terms().union(
            *(self._lexicon.get(part, Terms([part])) for part in parts if part not in _LINKS)
        )

    def _split(self, word: str) -> tuple[str, ...]:
        """Decompounding: the known words that cover most of it, and whatever is left between them."""
        covers: list[tuple[int, tuple[str, ...]]] = [(0, ())]  # for each prefix: letters left over, and parts
        for end in range(1, len(word) + 1):
            options = [
                (left if self._is_part(word[start:end]) else left + end - start, (*parts, word[start:end]))
                for start, (left, parts) in enumerate(covers)
            ]
            covers.append(min(options, key=lambda option: (option[0], len(option[1]))))
        return covers[-1][1]

    def _is_compound(self, parts: tuple[str, ...]) -> bool:
        return all(self._is_part(part) for part in parts if part not in _LINKS)

    def _is_part(self, letters: str) -> bool:
        return len(letters) >= _SHORTEST_PART and letters in self._lexicon


def _opposed(header: Terms, name: Terms) -> bool:
    if "change" in header - name:
        return True
    return any(header & group and name & group and not header & name & group for group in _EXCLUSIVE)
