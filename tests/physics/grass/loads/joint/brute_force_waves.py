"""The load s with P(h ≥ z and S(z) > s) = p by brute force, sharing no code with the product.

Every state of pydra-core's fine grids is tested, pydra-core sums the trapezia, and the errors are drawn.
"""

import numpy as np
from scipy.optimize import brentq
from scipy.stats import norm, qmc

DRAWS, LOADS = 1024, 120
WIDENING = 1.6  # of the draws, so that enough of them have large errors


class BruteForce:
    """`errors(barrier state)` gives (mean, sd) for level, height and period."""

    def __init__(self, path, location, errors, **settings):
        from pydra_core import HRDatabase

        database = HRDatabase(str(path))
        self.settings = database.get_settings(location)
        vars(self.settings).update(settings)
        self.model, self.errors = database.create_location(self.settings).get_model(), errors
        statistics = self.model.get_statistics()
        [slow], grids = statistics.stochastics_slow, statistics.stochastics_fast | statistics.stochastics_slow
        self.sectors = []
        for (direction, state), loading in self.model.get_loading().iter_models():
            own = {variable: grids[variable] for variable in loading.input_variables}
            order = [loading.input_variables.index(name) for name in ("u", slow, "m") if name in own]
            period, ratio = ("tspec", 1.1) if "tspec" in loading.result_variables else ("tp", 1)
            level, hs, tp, source = (
                loading.refine(result, own).transpose(order).reshape(len(grids["u"]), len(grids[slow]), -1)
                for result in ("h", "hs", period, "dir")
            )
            probability = statistics.calculate_probability(direction, state, given=[slow])
            self.sectors.append((state, probability.reshape(level.shape), level, hs, ratio * tp, source))

    def load(self, z, probability, normal, exponents, level_draws):
        """`level_draws` are standard normal errors in the level, with their weights."""
        a, b, c = exponents
        loads, chances = [], []
        for state, chance, level, *waves in self.sectors:
            hs, tp, source = np.transpose([at_level(z, *wind) for wind in zip(level, *waves, strict=True)])
            angle = np.abs((source - normal + 180) % 360 - 180)
            facing = np.maximum(np.cos(np.radians(angle)), 0) ** c * (angle <= 110)
            loads.append(hs**a * tp**b * facing)
            mean, sd = self.errors(state)[0]
            chances.append(
                [(chance * share_above(level, z - mean - sd * u)).sum(axis=2) for u, _ in level_draws]
            )
        loads, chances = np.concatenate(loads), np.concatenate(chances, axis=1)

        # How often the level is reached under more than each of a range of loads, without the errors in those
        steps = np.append(0, np.geomspace(loads.max() / 300, loads.max(), LOADS))
        frequency = self.settings.periods_base_duration * sum(
            weight * self.model.process_slow_stochastics((loads > steps[:, None]) @ chance)
            for (_, weight), chance in zip(level_draws, chances, strict=True)
        )

        u = WIDENING * norm.ppf(qmc.Sobol(2, seed=1).random(DRAWS))
        weights = np.exp((1 / WIDENING**2 - 1) * (u**2).sum(axis=1) / 2)
        mean, sd = np.transpose(self.errors(1)[1:])
        height, period = np.maximum(mean + sd * u, 0.01).T

        def excess(s):
            drawn = np.exp(
                np.interp(s / (height**a * period**b), steps, np.log(np.maximum(frequency, 1e-30)))
            )
            return np.average(drawn, weights=weights) - probability

        return brentq(excess, 1e-3, 1e3)


def at_level(z, level, *waves):
    """The waves of one wind with the water at z."""
    order = np.argsort(level, axis=None)
    hs, tp, source = (values.ravel()[order] for values in waves)
    return [np.interp(z, level.ravel()[order], values) for values in (hs, tp, np.unwrap(source, period=360))]


def share_above(level, z):
    """The part of each state that lies above z: a state reaches halfway to its neighbours."""
    axis = 2 if level.shape[2] > 1 else 1
    return np.clip(0.5 + (level - z) / np.maximum(np.abs(np.gradient(level, axis=axis)), 1e-9), 0, 1)
