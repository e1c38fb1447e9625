"""The biomass that given catches would leave, for many values of the parameters at once."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from santos_core.classic.biomass.formulas import surplus


@dataclass(frozen=True, eq=False)
class Stock:
    growth: Literal["schaefer", "gompertz"]  # as `surplus` names it
    catch: np.ndarray
    index: np.ndarray  # NaN in a year without one

    def step(
        self, biomass: np.ndarray, rate: np.ndarray, capacity: np.ndarray, catch: np.ndarray
    ) -> np.ndarray:
        return np.maximum(biomass + surplus(self.growth, biomass, rate, capacity) - catch, 0)

    def path(self, rate: np.ndarray, capacity: np.ndarray, start: np.ndarray) -> np.ndarray:
        """The biomass at the start of each year, and after the last: (year, …). A lost stock stays at 0."""
        path = np.empty((len(self.catch) + 1, *np.broadcast(rate, capacity, start).shape))
        path[0] = start * capacity
        for year, catch in enumerate(self.catch):
            path[year + 1] = self.step(path[year], rate, capacity, catch)
        return path

    def log_ratios(self, rate: np.ndarray, capacity: np.ndarray, start: np.ndarray) -> np.ndarray:
        """ln (index / biomass), whose mean is ln q: (…, year with an index). NaN if the stock is lost."""
        known = ~np.isnan(self.index)
        path = self.path(rate, capacity, start)[:-1]
        path = np.where(path[-1] > 0, path[known], np.nan)
        return np.log(self.index[known]) - np.log(np.moveaxis(path, 0, -1))

    def squares(self, rate: np.ndarray, capacity: np.ndarray, start: np.ndarray) -> np.ndarray:
        """The residual sum of squares at the best q. Infinite if the stock could not give the catches."""
        ratios = self.log_ratios(rate, capacity, start)
        return np.nan_to_num(ratios.var(axis=-1) * ratios.shape[-1], nan=np.inf)
