"""The waves that belong to each water level, as Hydra-Ring's Q-variant has them.

The load of a wave is S = Hs^a·Tp^b·cos(β)^c. At a level z, the waves with the probability p are those at the
load s for which P(h ≥ z and S > s) = p, where S has the waves that each wind raises with the water at z.
"""
