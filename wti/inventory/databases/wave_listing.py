"""The waves by level at one location of a hydraulic database, as CSV: what `wti waves` writes."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from wti.base.text import Text, same, sentences
from wti.engine.pack import Pack
from wti.engine.spec.values import Variable
from wti.errors import InventoryError
from wti.inventory.databases.attaching import read_location
from wti.inventory.values.cells import CellError, CellReader
from wti.physics.grass.loads.joint.by_level.curves import Method
from wti.physics.grass.loads.joint.by_level.levels import RAREST
from wti.physics.grass.loads.joint.by_level.measure import LoadMeasure
from wti.physics.grass.loads.joint.by_level.tables import reaches, waves_at_location
from wti.physics.grass.loads.joint.location import OUTSIDE

_IMPACT = ("impact_load_a", "impact_load_b", "impact_load_c")
_MOST_LEVELS = 500

_BLANK = Text("A value is missing.", "Er ontbreekt een waarde.")
_TOO_MANY = Text("Give at most {count} levels.", "Geef ten hoogste {count} waterstanden.")
_THREE = Text(
    "Give three exponents, such as 1,0.4,0.8: for the wave height (above zero), the period and cos β.",
    "Geef drie exponenten, zoals 1,0.4,0.8: voor de golfhoogte (groter dan nul), de periode en cos β.",
)
_NOT_PLAIN = Text(
    "This location lacks model uncertainties, or asks for a correction that is not applied.",
    "Deze locatie mist modelonzekerheden, of vraagt om een correctie die niet wordt toegepast.",
)


class WaveListing(NamedTuple):
    csv: str
    warning: Text | None


def wave_listing(
    pack: Pack,
    database: Path,
    location: str,
    normal: str,
    probability: str,
    levels: str | None = None,
    exponents: str | None = None,
) -> WaveListing:
    """The options are as they were typed. All else follows the parameters of `pack`, a grass pack."""
    variables, parameters = pack.variables, pack.parameters
    any_probability = variables["norm"].model_copy(update={"min": RAREST, "max": 1})
    exponent = variables["alpha_s"].model_copy(update={"min": 0, "max": 10})
    direction = _value(pack, "--normal", variables["dike_orientation"], normal)
    chance = _value(pack, "--probability", any_probability, probability)
    asked = None if levels is None else _values(pack, "--levels", variables["water_level"], levels)
    powers = [parameters[name] for name in _IMPACT]
    if exponents is not None:
        powers = _values(pack, "--exponents", exponent, exponents)
    if len(powers) != len(_IMPACT) or not powers[0]:
        raise _refusal("--exponents", _THREE)
    if asked and len(asked) > _MOST_LEVELS:
        raise _refusal("--levels", _TOO_MANY.format(count=_MOST_LEVELS))

    load = LoadMeasure._make([*powers, parameters["peak_period_ratio"], parameters["widest_wave_angle"]])
    method = Method(
        load, int(parameters["wave_levels_per_decade"]), bool(parameters["load_model_uncertainty"])
    )
    place = read_location(database, location)
    if not reaches(place, chance, method.model_uncertainty):
        raise _refusal("--probability", OUTSIDE.format(number=f"{1 / chance:g}"))
    level, waves = waves_at_location(place, direction, method, chance, np.array(asked) if asked else None)
    rows = zip(level, waves.hm0, waves.tm10 * load.peak_period_ratio, waves.angle, strict=True)
    lines = [f"{level:.3f},{hm0:.3f},{tp:.3f},{angle:.1f}\n" for level, hm0, tp, angle in rows]
    return WaveListing(
        "".join(["water_level,hm0,tp,wave_angle\n", *lines]), None if place.is_plain else _NOT_PLAIN
    )


def _values(pack: Pack, option: str, variable: Variable, text: str) -> list[float]:
    """Commas separate them, unless semicolons do: then a comma is a decimal sign."""
    return [_value(pack, option, variable, part) for part in text.split(";" if ";" in text else ",")]


def _value(pack: Pack, option: str, variable: Variable, text: str) -> float:
    try:
        value = CellReader(pack, variable, decimal=lambda: "," if "," in text else ".").read(text)
    except CellError as error:
        raise _refusal(option, error.text) from error
    if value is None:
        raise _refusal(option, _BLANK)
    return value


def _refusal(option: str, cause: Text) -> InventoryError:
    return InventoryError(sentences(same(f"{option}:"), cause))
