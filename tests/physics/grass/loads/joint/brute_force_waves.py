"""The load s with P(h ≥ z and S(z) > s) = p by brute force, sharing no code with the product.

Every state of pydra-core's fine grids is tested, pydra-core sums the trapezia, and the errors are drawn.
"""

import numpy as np
from scipy.optimize import brentq
from scipy.stats import norm, qmc

DRAWS, LOADS = 1024, 120
WIDENING = 1.6  # of the draws, so that enough of them have large errors


class BruteForce:
    """`errors(barrier state)` gives (mean, sd) for level, height and period.

    The errors in the level are tried `error_step` standard deviations apart.
    """

    def __init__(self, path, location, errors, error_step=0.15, **settings):
        from pydra_core import HRDatabase

        self.level_errors = np.arange(-4, 9, error_step)
        database = HRDatabase(str(path))
        self.settings = database.get_settings(location)
        vars(self.settings).update(settings)
        self.model, self.errors = database.create_location(self.settings).get_model(), errors
        statistics = self.model.get_statistics()
        [slow], grids = statistics.stochastics_slow, statistics.stochastics_fast | statistics.stochastics_slow
        # With so small a chance, no trapezium has two such time steps. So this counts time, and not events.
        self.time = self.model.process_slow_stochastics(1e-6 * np.eye(len(grids[slow])))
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

    def load(self, z, probability, normal, exponents):
        """At least the median load of the onshore winds."""
        a, b, c = exponents
        loads, onshore, chances = [], [], []
        for state, chance, level, *waves in self.sectors:
            winds = zip(chance * self.time[:, None], level, *waves, strict=True)
            hs, tp, source = np.transpose([at_level(z, *wind) for wind in winds])
            angle = np.abs((source - normal + 180) % 360 - 180)
            onshore.append(angle < 89.999 if c else angle < 110.001)
            loads.append(hs**a * tp**b * np.abs(np.cos(np.radians(angle))) ** c * onshore[-1])
            mean, sd = self.errors(state)[0]
            chances.append(chance_by_error(chance, (z - mean - level) / sd, self.level_errors))
        loads, chances = np.concatenate(loads), np.concatenate(chances, axis=1)

        # How often the level is reached under more than each of a range of loads, without the errors in those
        steps = np.append(0, np.geomspace(loads.max() / 300, loads.max(), LOADS))
        heavier = (loads > steps[:, None]).astype(float)
        weights, trapezia = norm.pdf(self.level_errors), self.model.process_slow_stochastics
        frequency = np.average([trapezia(heavier @ chance) for chance in chances], axis=0, weights=weights)
        time = np.vstack([np.concatenate(onshore), heavier]) @ np.average(chances, 0, weights) @ self.time
        return max(
            self.exceeded(steps, frequency * self.settings.periods_base_duration, probability, a, b),
            self.exceeded(steps, time[1:], time[0] / 2, a, b),
        )

    def exceeded(self, steps, frequency, wanted, a, b):
        """The load with the wanted frequency, over draws of the errors in height and period."""
        u = WIDENING * norm.ppf(qmc.Sobol(2, seed=1).random(DRAWS))
        weights = np.exp((1 / WIDENING**2 - 1) * (u**2).sum(axis=1) / 2)
        mean, sd = np.transpose(self.errors(1)[1:])
        height, period = np.maximum(mean + sd * u, 0.01).T

        def excess(s):
            drawn = np.exp(
                np.interp(s / (height**a * period**b), steps, np.log(np.maximum(frequency, 1e-30)))
            )
            return np.average(drawn, weights=weights) - wanted

        return brentq(excess, 1e-3, 1e3) if excess(1e-3) > 0 else 0


def at_level(z, chance, level, *waves):
    """The waves of one wind with the water at z: their mean, where river and sea can both bring it there."""
    if level.shape[1] > 1:
        distance = np.abs(level - z)
        weights = np.maximum(chance, 1e-60) * (distance < distance.min() + 0.03)
        return [np.average(values, weights=weights) for values in waves]
    order = np.argsort(level, axis=None)
    hs, tp, source = (values.ravel()[order] for values in waves)
    return [np.interp(z, level.ravel()[order], values) for values in (hs, tp, np.unwrap(source, period=360))]


def chance_by_error(chance, needed, errors):
    """By error, wind speed and slow state: the chance of the states that need no more than that error."""
    speed, slow, _ = np.indices(chance.shape, sparse=True)
    starting = np.zeros((len(errors) + 1, *chance.shape[:2]))
    np.add.at(starting, (np.searchsorted(errors, needed), speed, slow), chance)
    return starting[:-1].cumsum(axis=0)
