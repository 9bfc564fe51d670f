"""Which header means which column of the pack."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from wti.base.text import Text, nearest
from wti.engine.pack import ID_COLUMN, Pack
from wti.engine.spec.values import NUMERIC_TYPES, Quantity, Variable
from wti.inventory.values.units import is_length, is_tangent, is_unit

SECTIONS = "sections"
HELP_SHEET = Text("help", "toelichting")
BRACKETED = re.compile(r"\[([^\[\]]*)\]|\(([^()]*)\)")

_ID_HEADERS = (ID_COLUMN, "vaknaam", "dijkvaknaam", "vak id", "dijkvak id", "section name")
_IGNORED = re.compile(r"[^\w%'°+]|_")
_NAME_PART = re.compile(r"\d+|[^\d\s_.,/‐‑–—−-]+")
_LAST_BRACKETS = re.compile(r"(.*\S)\s*(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))[\s*:]*", re.DOTALL)
_IN_UNIT = re.compile(r"(.*\S)\s+in\s+(.+)", re.DOTALL | re.IGNORECASE)
_LONGEST_HEADER = 200
_CUT_AT = 10  # characters, in a shapefile
_NUMBERED_CUT = re.compile(r"(.{8})_[1-9]")  # what becomes of a second header that starts alike


@lru_cache(maxsize=4096)
def plain(words: str) -> str:
    """Without case, accents, spacing and punctuation."""
    return _IGNORED.sub(
        "", unicodedata.normalize("NFKD", words.replace("’", "'").replace("′", "'")).casefold()
    )


def header_key(header: str) -> str:
    """What a column map finds a header by. Headers of only punctuation, such as # and [-], stay apart."""
    return plain(header) or "".join(header.split())


def name_key(name: str) -> str:
    """Equal for `12-3`, `12_03` and `12 - 3`, and whatever the case, but not for `1-23`."""
    return " ".join(part.lstrip("0") or "0" for part in _NAME_PART.findall(name.casefold())) or name


def without_brackets(header: str) -> str:
    return BRACKETED.sub("", header)


def remarks_in(header: str) -> list[str]:
    """What stands between its brackets."""
    return [(square or round).strip() for square, round in BRACKETED.findall(header)]


def id_header(pack: Pack) -> Text:
    """In Dutch the pack's subject, unless a column has that name too."""
    subject = pack.header.subject.nl
    matches = (vocabulary(pack, sheet).match(subject) for sheet in (SECTIONS, *pack.rules.tables))
    free = all(match and match.name == ID_COLUMN for match in matches)
    return Text(ID_COLUMN, "vaknaam" if subject == "vak" else subject if free else ID_COLUMN)


def suppliable(pack: Pack) -> dict[str, Variable]:
    """Everything that can be a column of the sheet of sections."""
    return {name: variable for name, variable in pack.variables.items() if variable.type != "series"}


def sheet_names(pack: Pack) -> dict[str, str]:
    """The sections or a table, by each plain name that its sheet may have."""
    subjects = pack.header.subjects
    names = dict.fromkeys(map(plain, (SECTIONS, "vakken", "dijkvakken", subjects.en, subjects.nl)), SECTIONS)
    for key, table in pack.rules.tables.items():
        names |= dict.fromkeys(map(plain, (key, *table.spellings)), key)
    return names


@dataclass(frozen=True)
class Match:
    """`units` is whatever else the header says. Of several id columns, the lowest `rank` is the id."""

    name: str
    units: tuple[str, ...] = ()
    rank: int = 0


class Vocabulary:
    """The headers that one sheet may have."""

    def __init__(self, pack: Pack, sheet: str) -> None:
        self.variables = suppliable(pack)
        if sheet != SECTIONS:
            table = pack.rules.tables[sheet]
            shared = {table.shared_by: pack.variables[table.shared_by]} if table.shared_by else {}
            self.variables = {**shared, **table.columns}
        self._tracks = set(map(plain, pack.rules.tracks))
        self._spellings: dict[str, str] = {}
        self._matches: dict[str, Match] = {}

        quantities = pack.rules.quantities if sheet == SECTIONS else {}
        fields = {key: variable for key, variable in self.variables.items() if key not in quantities}
        subject = pack.header.subject
        vague_ids = (subject.en, subject.nl, "dijkvak", "vak", "section", "id")

        # Whoever learns a header first keeps it.
        for rank, header in enumerate(_ID_HEADERS):
            self._learn(header, Match(ID_COLUMN, rank=rank))
        for key in self.variables:
            self._learn(key, Match(key))
        self._learn_distinct((name, key) for key, field in fields.items() for name in _names(field))
        for rank, header in enumerate(vague_ids, start=len(_ID_HEADERS)):
            self._learn(header, Match(ID_COLUMN, rank=rank))
        self._learn_distinct((name, key) for key, v in self.variables.items() for name in _names(v))
        symbols = ((variable.symbol or "", key) for key, variable in self.variables.items())
        self._learn_distinct((symbol, key) for symbol, key in symbols if len(plain(symbol)) > 1)

    def match(self, header: str) -> Match | None:
        """The column that a header names, with the units that follow the name."""
        if len(header) > _LONGEST_HEADER:
            return None
        for name, remarks in _readings(header):
            if found := self._matches.get(plain(name)) or self._named_twice(name):
                units = tuple(remark for remark in remarks if remark and not self.calls(found.name, remark))
                # `Weg [m]` is not the yes or no of `weg`.
                if self.is_numeric(found.name) or not any(map(is_length, units)):
                    return Match(found.name, units, found.rank)
        for name, unit in _bare_units(header):
            if (found := self._matches.get(plain(name))) and self.is_numeric(found.name):
                return Match(found.name, (unit,))
        return None

    def is_numeric(self, name: str) -> bool:
        return name in self.variables and self.variables[name].type in NUMERIC_TYPES

    def completions(self, header: str) -> dict[str, str]:
        """By field, the header that a shapefile would cut to this one."""
        numbered = _NUMBERED_CUT.fullmatch(header)
        start = plain(numbered[1] if numbered else header)
        if _CUT_AT not in (len(header), len(header.encode(errors="replace"))) or len(start) < _CUT_AT / 2:
            return {}
        found: dict[str, str] = {}
        for key, match in self._matches.items():
            if key.startswith(start) and not isinstance(self.variables.get(match.name), Quantity):
                found.setdefault(match.name, self._spellings[key])
        return found

    def completed(self, header: str, others: Iterable[str]) -> Match | None:
        """The one column that a cut header can be, unless one of the `others` was cut to the same."""
        rivals = (found[1] for other in others if (found := _NUMBERED_CUT.fullmatch(other)))
        names = list(self.completions(header))
        if len(names) != 1 or any(header.startswith(start) for start in rivals):
            return None
        return Match(names[0], rank=len(_ID_HEADERS) - 1 if names[0] == ID_COLUMN else 0)

    def near_columns(self, header: str) -> dict[str, str]:
        """By column, the header that may have been meant by one that matches none."""
        near = self.nearest(header)
        found = self.completions(header) or ({self._matches[plain(near)].name: near} if near else {})
        # A track's name is no slip of the pen: `gebu_water_level` is another load than `water_level`.
        tracks = self._tracks.intersection(map(plain, re.split(r"[\W_]+", header)))
        return {
            name: spelling
            for name, spelling in found.items()
            if plain(spelling) != plain(header) and all(track in plain(spelling) for track in tracks)
        }

    def nearest(self, header: str) -> str | None:
        """The known header that a slip of the pen could have turned into this one."""
        name = re.split(r"[(\[]", header[:_LONGEST_HEADER])[0]
        near = nearest(plain(name), self._spellings, cutoff=0.8)
        return self._spellings[near] if near else None

    def calls(self, name: str, remark: str) -> bool:
        """Whether the remark only names the column again, as in `Golfhoogte (Hs)`."""
        symbol = self.variables[name].symbol if name in self.variables else None
        again = self._matches.get(plain(remark))
        return remark == symbol or (again is not None and again.name == name)

    def _named_twice(self, header: str) -> Match | None:
        """A name with its symbol, as in `Golfhoogte Hm0`."""
        name, _, symbol = header.rpartition(" ")
        found = self._matches.get(plain(name))
        return found if found and self.is_numeric(found.name) and self.calls(found.name, symbol) else None

    def _learn(self, header: str, match: Match) -> None:
        if plain(header):
            self._matches.setdefault(plain(header), match)
            self._spellings.setdefault(plain(header), header)

    def _learn_distinct(self, headers: Iterable[tuple[str, str]]) -> None:
        """A header that two columns claim with equal right means neither."""
        claims: Mapping[str, dict[str, str]] = defaultdict(dict)
        for header, key in headers:
            claims[plain(header)].setdefault(key, header)
        for claimants in claims.values():
            if len(claimants) == 1:
                [(key, header)] = claimants.items()
                self._learn(header, Match(key))


@lru_cache(maxsize=32)
def vocabulary(pack: Pack, sheet: str) -> Vocabulary:
    return Vocabulary(pack, sheet)


def split_unit(caption: str) -> tuple[str, str]:
    """The words and the unit of `Kleidikte [cm]` or `Diktes in cm`; the unit is "" if there is none."""
    if len(caption) <= _LONGEST_HEADER:
        found = _LAST_BRACKETS.fullmatch(caption) or _IN_UNIT.fullmatch(caption)
        if found and is_unit(unit := found[found.lastindex or 0].strip()):
            return found[1], unit
    return caption, ""


def _names(variable: Variable) -> tuple[str, ...]:
    return variable.name.en, variable.name.nl, *variable.aliases


def _readings(header: str) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Ways to split a header into a name and the brackets that follow it, the longest name first."""
    name = header
    remarks: tuple[str, ...] = ()
    while found := _LAST_BRACKETS.fullmatch(name):
        remark = (found[2] or found[3] or "").strip()
        if plain(remark):  # otherwise the name would match with its [-] unseen
            yield name, remarks
        name, remarks = found[1], (*remarks, remark)
    yield name, remarks


def _bare_units(header: str) -> Iterator[tuple[str, str]]:
    """Names and units without brackets, as in `kleidikte in cm`, `hm0_cm` and `tan(binnentalud)`."""
    for gap in re.finditer(r"[\s_,(]+(?:in[\s_]+)?", header):
        if is_tangent(header[: gap.start()]):
            yield header[gap.end() :].removesuffix("[-]"), header[: gap.start()]
        if is_unit(unit := header[gap.end() :].replace("_", " ")):
            yield header[: gap.start()], unit
