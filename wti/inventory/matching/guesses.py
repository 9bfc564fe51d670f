"""Guesses from a column's header and values: which of the pack's it is, in what unit, and its words."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from wti.base.text import nearest
from wti.engine.pack import ID_COLUMN, Pack
from wti.engine.spec.values import NUMERIC_TYPES, TEXT_TYPES, Variable
from wti.inventory.layout.headers import SECTIONS, Vocabulary, split_unit, vocabulary
from wti.inventory.matching.own_sheet import OwnColumn, OwnSheet
from wti.inventory.matching.terms import BOUNDS, SIDES, NameIndex, words_of
from wti.inventory.matching.trial import Trial, TrialReader
from wti.inventory.values.cells import word_of
from wti.inventory.values.units import UNCHANGED, conversion, slope_unit_in
from wti.inventory.values.wording import word_spellings

# Likeness, from 0 to 1.
WORTH_LISTING, WORTH_GUESSING, CONVINCING = 0.45, 0.6, 0.9
_TOO_CLOSE, _CLEAR_LEAD = 0.05, 0.2
_BY_VALUES = 0.3  # what a column gains whose values are all words of the category
_WITHOUT_VALUES = 0.75  # what an empty column keeps
_RIVALS = 4
_PLACES = 12  # different words, at most, in a column that says where on the dike a row lies
_NAMES = 3  # a value's key, English and Dutch come before its aliases, which nobody abbreviates

_ID_NAMES = ("section name", "section", "name")
_COMMON_UNITS = (
    *("cm", "mm", "m", "km", "hm", "dm", "fraction", "°", "tan", "%", "rad", "s", "min", "h", "d"),
    *("kN/m³", "kg/m³", "t/m³", "kPa", "MPa", "Pa", "kN", "N", "kN/m", "N/m", "l/s/m", "m³/s/m"),
)
_NO_VALUE = re.compile(r"-?9{3,}(?:[.,][09]+)?|-99|\?+|onbekend|unknown|nan|n\.?b\.?|null", re.IGNORECASE)
_FILE_NAME = re.compile(r".+\.[a-z][a-z0-9]{1,5}(?:#.*)?", re.IGNORECASE)
_SPELT_OUT = re.compile(r"[A-Za-z]{2}[ -~]*")  # without its Greek letter, αM would be any m
_TICKS = {"x": "yes", "v": "yes", "aanwezig": "yes", "present": "yes", "afwezig": "no", "absent": "no"}


@dataclass(frozen=True)
class Guess:
    """`unit` is for the map to state. A guess is `sure` if it is convincing and has no close rival."""

    name: str
    score: float
    unit: str = ""
    sure: bool = False


def rank_guesses(reader: TrialReader, role: str, column: OwnColumn, side: str = "") -> list[Guess]:
    """What the column may be, the likeliest first. `side` is that of the dike, if the rows say which."""
    words, unit = _without_unit(column.header)
    index = name_index(reader.pack, role)
    wordings = [words, f"{column.caption} {words}", *([column.caption] if column.is_symbol else [])]
    if index.terms(wordings[1]) & SIDES:
        side = ""
    scores: dict[str, float] = {}
    for wording in dict.fromkeys([*wordings, *(f"{side} {wording}" for wording in wordings if side)]):
        for name, score in index.scores(wording).items():
            scores[name] = max(score, scores.get(name, 0))
    if side:  # the side alone makes no column likely
        alone = {name for wording in wordings for name in index.scores(wording)}
        [other] = SIDES - {side}
        scores = {name: scores[name] for name in scores if name in alone and index.beyond(other, name)}
    if match := reader.known.match(column.header):
        scores[match.name] = 1
    for name in _categories_of(reader.pack, reader.known, column):
        scores[name] = scores.get(name, 0) + _BY_VALUES
    likeliest = [name for name, score in scores.items() if score >= WORTH_LISTING]
    guesses = [_weighed(reader, role, column, Guess(name, scores[name], unit)) for name in likeliest]
    guesses = [replace(g, sure=False) if _is_bound(index, words, g.name, reader) else g for g in guesses]
    return sorted((g for g in guesses if g.score >= WORTH_LISTING), key=lambda g: -g.score)[:_RIVALS]


def side_column(pack: Pack, columns: Sequence[OwnColumn]) -> tuple[OwnColumn, dict[str, list[str]]] | None:
    """The column that says on which slope each row lies, as DAMO has one, with its words for each side."""
    index = name_index(pack, SECTIONS)
    for column in (column for column in columns if column.header and len(column.counts) <= _PLACES):
        words: dict[str, list[str]] = {}
        for text in column.counts:
            terms = index.terms(text)
            if len(terms & SIDES) == 1 and terms <= SIDES | {"slope"}:
                words.setdefault(min(terms & SIDES), []).append(text)
        if 2 * sum(column.counts[text] for own in words.values() for text in own) > column.filled:
            return column, dict(sorted(words.items(), reverse=True))
    return None


def assign(
    ranked: dict[int, list[Guess]], columns: Sequence[OwnColumn], taken: Set[str], role: str, needs_id: bool
) -> dict[int, Guess]:
    """Greedy matching: each name goes to the column that is most like it."""
    pairs = [(guess, index) for index, guesses in ranked.items() for guess in guesses]
    pairs = [pair for pair in pairs if needs_id or pair[0].name != ID_COLUMN]
    pairs = sorted(pairs, key=lambda pair: -pair[0].score)
    chosen: dict[int, Guess] = {}
    for guess, index in pairs:
        used = {*taken, *(other.name for other in chosen.values())}
        is_runner_up = guess.score < min(CONVINCING, ranked[index][0].score - _TOO_CLOSE)
        if guess.score < WORTH_GUESSING or is_runner_up or index in chosen or guess.name in used:
            continue
        rivals = [
            rival.score
            for rival, other in pairs
            if (other == index) != (rival.name == guess.name)
            and other not in chosen
            and rival.name not in used
        ]
        sure = guess.score >= CONVINCING and guess.score - max(rivals, default=0) > _CLEAR_LEAD
        chosen[index] = replace(guess, sure=sure and guess.sure)
    if needs_id and ID_COLUMN not in {*taken, *(guess.name for guess in chosen.values())}:
        free = [column for column in columns if column.index in ranked.keys() - chosen.keys()]
        if named := [column for column in free if _could_be_ids(column, role)]:
            chosen[max(named, key=lambda column: column.filled).index] = Guess(ID_COLUMN, WORTH_LISTING)
    return chosen


def unit_choices(pack: Pack, variable: Variable) -> list[str]:
    """The common units that convert to the variable's own, and differ from it."""
    if variable.type not in ("number", "slope"):
        return []
    return [unit for unit in _COMMON_UNITS if conversion(unit, variable, pack) not in (None, UNCHANGED)]


def guess_words(pack: Pack, variable: Variable, trial: Trial) -> dict[str, str | None]:
    """For the values that cannot be read: the pack's word, or None for a placeholder that means blank."""
    choices = word_spellings(pack, variable)
    spellings = {word_of(own): key for key, words in choices.items() for own in words}
    guesses: dict[str, str | None] = {}
    for text in trial.unreadable:
        word = word_of(text)
        start = word.rstrip(".")
        begun = {key for key in choices if any(own.startswith(start) for own in choices[key][:_NAMES])}
        # A word that holds another, as `niet gesloten` does, may well mean its opposite.
        near = nearest(word, [own for own in spellings if own.count(" ") == word.count(" ")], cutoff=0.8)
        if _NO_VALUE.fullmatch(text):
            guesses[text] = None
        elif variable.type == "boolean" and word in _TICKS:
            guesses[text] = _TICKS[word]
        elif len(begun) == 1:
            guesses[text] = begun.pop()
        elif near and near[0] == word[0]:
            guesses[text] = spellings[near]
    return guesses


@lru_cache(maxsize=32)
def name_index(pack: Pack, role: str) -> NameIndex:
    def names(key: str, variable: Variable) -> list[str]:
        short = [*variable.aliases, variable.symbol or ""]
        return [key, variable.name.en, variable.name.nl, *filter(_SPELT_OUT.fullmatch, short)]

    subject = pack.header.subject
    columns = {key: names(key, variable) for key, variable in vocabulary(pack, role).variables.items()}
    return NameIndex({ID_COLUMN: [*_ID_NAMES, subject.en, subject.nl], **columns})


def _is_bound(index: NameIndex, words: str, name: str, reader: TrialReader) -> bool:
    """Whether the header speaks of a limit or a class of a number, as `Hm0Max` does."""
    return reader.known.is_numeric(name) and bool(index.beyond(words, name) & (BOUNDS | {"class"}))


def _without_unit(header: str) -> tuple[str, str]:
    """The words of a header, and a unit without brackets that ends it, as in `DIKTE_CM`."""
    words, stated = split_unit(header)
    *before, last = words_of(header) or [""]
    if not stated and before and last in ("cm", "mm", "dm", "km", "m"):
        return " ".join(before), last
    return words, ""


def _categories_of(pack: Pack, known: Vocabulary, column: OwnColumn) -> Iterator[str]:
    """The category columns that have most of this column's values among their words."""
    counts = Counter({word_of(text): count for text, count in column.counts.items()})
    for name, variable in known.variables.items():
        if variable.type in pack.rules.categories:
            words = {
                word_of(own) for spellings in word_spellings(pack, variable).values() for own in spellings
            }
            if 2 * sum(counts[word] for word in words) > column.filled:
                yield name


def _weighed(reader: TrialReader, role: str, column: OwnColumn, guess: Guess) -> Guess:
    """The guess with its unit, and with less of a score as the values fit it worse."""
    if guess.name == ID_COLUMN:
        fits = column.is_distinct if role == SECTIONS else _could_own_rows(column, reader.sheet, role)
        is_sure = role == SECTIONS or _could_be_ids(column, role)
        return Guess(ID_COLUMN, guess.score if fits else 0, sure=is_sure)
    variable = reader.known.variables[guess.name]
    # A supplied quantity replaces its calculation, so a mere likeness is not enough.
    if role == SECTIONS and guess.name in reader.pack.rules.quantities and guess.score < 1:
        return Guess(guess.name, 0)
    if all(map(_NO_VALUE.fullmatch, column.counts)):
        return Guess(guess.name, guess.score * _WITHOUT_VALUES, sure=True)
    if variable.type in TEXT_TYPES:
        fits = variable.type == "text" or all(map(_FILE_NAME.fullmatch, column.counts))
        return Guess(guess.name, guess.score * (1 if fits else 0.5), sure=True)
    if variable.type not in NUMERIC_TYPES:
        trial = reader.read_as(column, guess.name)
        unknown = trial.unreadable.keys() - guess_words(reader.pack, variable, trial).keys()
        is_coded = len(column.counts) <= 2 * len(word_spellings(reader.pack, variable))
        return Guess(guess.name, guess.score * (1 if is_coded or not unknown else 0.5), sure=not unknown)
    return _with_likeliest_unit(reader, column, guess, variable)


def _with_likeliest_unit(reader: TrialReader, column: OwnColumn, guess: Guess, variable: Variable) -> Guess:
    units = ["", *unit_choices(reader.pack, variable)]
    if variable.type == "slope" and slope_unit_in(column.header):
        units = [""]  # the header says it
    elif guess.unit or column.unit:
        units = [guess.unit if guess.unit in units else ""]
    fit = {unit: _fit(reader.read_as(column, guess.name, unit), variable) for unit in units}
    # Another unit than the pack's must fit clearly better: a few odd values are no reason for one.
    unit = max(units, key=lambda unit: fit[unit] + (0.25 if unit == units[0] else 0))
    may_be_fraction = variable.unit == "%" and "fraction" in units
    if may_be_fraction and not (reader.read_as(column, guess.name).values > 1).any():
        unit = "fraction"
    return Guess(guess.name, guess.score * (0.4 + 0.6 * fit[unit]), unit, sure=unit == units[0])


def _fit(trial: Trial, variable: Variable) -> float:
    """The share of the values that are usual. One that is valid but unusual counts for a half."""
    real = np.array([not _NO_VALUE.fullmatch(text) for text in trial.column.counts], dtype=bool)
    values = trial.values[real]
    if trial.refusal or not len(values):
        return 0 if trial.refusal else 1
    return float(np.where(np.isnan(values), 0, np.where(variable.is_usual(values), 1, 0.5)).mean())


def _could_own_rows(column: OwnColumn, sheet: OwnSheet, role: str) -> bool:
    """Numbers that form no groups, such as the codes of a survey's points, give way to a column of names."""
    if (column.is_grouped and len(column.counts) > 1) or _could_be_ids(column, role):
        return column.filled > 0
    return not any(_could_be_ids(other, role) for other in sheet.columns)


def _could_be_ids(column: OwnColumn, role: str) -> bool:
    has_letters = all(re.search(r"[^\W\d]", text) for text in column.counts)
    return column.filled > 0 and has_letters and (column.is_distinct or role != SECTIONS)
