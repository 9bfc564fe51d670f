"""What must be true of a pack's key figures, remedies, roll-up and figures."""

from wti.base.yaml_file import Key
from wti.engine.loading.faults import Faults, mistyped, not_among, uncited
from wti.engine.loading.typecheck import Scope
from wti.engine.pack import Pack
from wti.engine.spec.audit import Rollup


def _combined_categories(pack: Pack, scope: Scope, rollup: Rollup) -> Faults:
    categories = pack.rules.categories
    required = [track for track, combined in rollup.probabilities.items() if combined.required]
    for track, combined in rollup.categories.items():
        key = ("rollup", "categories", track)
        yield from uncited(pack, key, combined.source)
        yield from not_among(key, [track], pack.rules.tracks, "a track")
        ours, theirs = categories.get(combined.type), categories.get(scope.types.get(combined.sections, ""))
        if ours is None or theirs is None or len(ours.values) != len(theirs.values):
            yield key, "type is a category with as many values as that of the quantity under sections"
        elif combined.bounds:
            yield from not_among(key, [track], required, "a track with a required probability")
            yield from not_among((*key, "bounds"), combined.bounds, ours.values, f"a {combined.type}")
        for word, bound in combined.bounds.items():
            yield from mistyped(scope, (*key, "bounds", word), bound, "number")


def audit_faults(pack: Pack, scope: Scope) -> Faults:
    rules = pack.rules
    numbers = [name for name in pack.variables if scope.types[name] == "number"]
    figures = [name for name in pack.variables if scope.types[name] not in ("series", "text")]
    yield from not_among(("pack", "key_figures"), pack.header.key_figures, figures, "a field or a quantity")
    if limits := pack.header.supplied:
        factors = (limits.proviso_beyond, limits.problem_beyond)
        yield from not_among(("pack", "supplied"), factors, pack.parameters, "a parameter")
    for name, remedy in rules.remedies.items():
        key: Key = ("remedies", name)
        yield from not_among(key, [name], rules.fields, "a field")
        yield from mistyped(scope, (*key, "when"), remedy.when)
        yield from not_among((*key, "despite"), remedy.despite, rules.checks, "a check")
        if remedy.step:
            yield from not_among(key, [name], numbers, "a number")
        elif name in rules.fields:
            category = rules.categories.get(rules.fields[name].type)
            switch = ("true", "false") if rules.fields[name].type == "boolean" else ()
            yield from not_among(
                (*key, "to"), remedy.to, category.values if category else switch, f"a {name}"
            )
    if rollup := rules.rollup:
        texts = [name for name, field in rules.fields.items() if field.type == "text"]
        yield from not_among(("rollup", "group"), [rollup.group], texts, "a text field")
        yield from not_among(("rollup",), [rollup.start, rollup.end, *rollup.uniform], numbers, "a number")
        yield from not_among(("rollup", "probabilities"), rollup.probabilities, rules.tracks, "a track")
        for name, combined in rollup.probabilities.items():
            used = [combined.probability, combined.length_factor, combined.required]
            yield from not_among(("rollup", "probabilities", name), used, numbers, "a number")
            yield from mistyped(scope, ("rollup", "probabilities", name, "when"), combined.when)
            yield from uncited(pack, ("rollup", "probabilities", name), combined.source)
        yield from mistyped(scope, ("rollup", "rounding"), rollup.rounding, "number")
        yield from _combined_categories(pack, scope, rollup)
    for name, figure in rules.figures.items():
        yield from not_among(("figures", name, "track"), [figure.track], rules.tracks, "a track")
        yield from not_among(("figures", name), figure.names(), rules.quantities, "a quantity")
        if figure.along and not rules.rollup:
            yield ("figures", name, "along"), "a figure along the chainage needs a rollup"
        for key, expression, wanted in figure.expressions():
            yield from mistyped(scope, ("figures", name, *key), expression, wanted)
