"""The files of the national tools, by the names that a pack lists under `formats`."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from wti.base.text import Text, did_you_mean, sentences
from wti.engine.pack import Pack
from wti.engine.spec.values import InputField, Table
from wti.errors import PackError
from wti.inventory.formats import hydra, named_points, prfl, riskeer
from wti.inventory.formats.lines import FileContents, FormatError, OtherFormatError

Reader = Callable[[str, Sequence[str], str], FileContents]

_NO_CHOICES = Text("It holds nothing to choose with #.", "Het bevat niets om met # te kiezen.")


@dataclass(frozen=True)
class Format:
    """`read` takes a text, its choices and its companion. It gives `columns`, and may give `values`."""

    read: Reader
    columns: tuple[str, ...]
    values: tuple[str, ...] = ()
    has_companion: bool = False


def _whole(read: Callable[[str], FileContents]) -> Reader:
    def without_choices(text: str, choices: Sequence[str], _companion: str) -> FileContents:
        if choices:
            raise OtherFormatError(_NO_CHOICES)
        return read(text)

    return without_choices


FORMATS = {
    "prfl": Format(
        _whole(prfl.read_profile),
        ("x", "z", "roughness"),
        (
            *("crest_level", "orientation", "stated_orientation", "x_runs_landward"),
            *("foreshore", "dam_type", "dam_level", "wall"),
        ),
    ),
    "named_points": Format(
        named_points.read_named_points,
        ("x", "y", "z"),
        ("crest_level", "inner_slope", "x_runs_landward"),
        has_companion=True,
    ),
    "hydra_nl_frequencies": Format(_whole(hydra.read_frequency_line), ("return_period", "water_level")),
    "hydra_ring_water_levels": Format(_whole(hydra.read_water_levels), ("return_period", "water_level")),
    "hydra_ring_crest_levels": Format(_whole(hydra.read_crest_levels), ("crest_level", "probability")),
    "riskeer_waves": Format(
        lambda text, choices, _: riskeer.read_wave_conditions(text, choices),
        ("water_level", "hm0", "tp", "wave_angle"),
    ),
}


def read_format(
    text: str, formats: Sequence[str], choices: Sequence[str] = (), companion: str = ""
) -> FileContents:
    """The contents in the first of these formats that the text has.

    `choices` follow its path after a #. `companion` is the text of the file that goes with it, if any.
    """
    reasons = []
    for name in formats:
        try:
            return FORMATS[name].read(text, choices, companion)
        except OtherFormatError as error:
            reasons.append(error.text)
    raise FormatError(sentences(*dict.fromkeys(reasons)))


def check_formats(pack: Pack) -> None:
    """The engine knows no file formats, so what a pack says about them is checked here."""
    faults = [
        f"fields.{name}.{fault}"
        for name, field in pack.rules.fields.items()
        if field.table
        for fault in _faults(field, pack.rules.tables[field.table])
    ]
    if faults:
        raise PackError("\n".join([f"The rule pack {pack.header.name} is not valid.", *faults]))


def _faults(field: InputField, table: Table) -> Iterator[str]:
    for name in field.formats:
        if name not in FORMATS:
            yield f'formats: "{name}" is not one of {", ".join(FORMATS)}.{did_you_mean(name, FORMATS)}'
            return
        if table.columns.keys().isdisjoint(FORMATS[name].columns):
            gives = ", ".join(FORMATS[name].columns)
            yield f'formats: "{name}" gives {gives}, and the table {field.table} has none of these columns.'
    values = [value for name in field.formats for value in FORMATS[name].values]
    for key in field.fills:
        if key not in values:
            yield f'fills: these formats give no value "{key}".{did_you_mean(key, values)}'
