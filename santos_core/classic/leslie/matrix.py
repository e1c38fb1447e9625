"""The mathematics of a Leslie matrix, whose last class keeps its own survivors."""

from dataclasses import dataclass

import numpy as np

from santos_core.classic.leslie.scenario import Leslie
from santos_core.classic.model import LARGEST
from santos_core.classic.search import first_fall


@dataclass(frozen=True, eq=False)
class Rates:
    """Fecundity F and survival P, `[…, class]`. Leading axes hold other matrices."""

    fecundity: np.ndarray
    survival: np.ndarray

    def step(self, fish: np.ndarray) -> np.ndarray:
        moved = self.survival * fish
        following = np.concatenate([[self.fecundity @ fish], moved[:-1]])
        following[-1] += moved[-1]
        return following

    def matrix(self) -> np.ndarray:
        matrix = np.diag(self.survival[:-1], -1)
        matrix[-1, -1] += self.survival[-1]
        matrix[0] += self.fecundity
        return matrix

    def log_visits(self, growth: np.ndarray | float) -> np.ndarray:
        """ln of the steps that a newborn spends in each class, each discounted by `growth` a step."""
        kept = self.survival / np.asarray(growth)[..., None]
        visits = np.zeros(kept.shape)
        visits[..., 1:] = np.cumsum(np.log(kept[..., :-1]), axis=-1)
        stay = -np.log1p(-np.minimum(kept[..., -1], 1))
        visits[..., -1] = np.where(np.isneginf(visits[..., -1]), -np.inf, visits[..., -1] + stay)
        return visits

    def lifetime_young(self, growth: np.ndarray | float = 1) -> np.ndarray:
        """R0; or with `growth` = λ the sum of Euler and Lotka, which is 1."""
        young = np.where(self.fecundity > 0, self.fecundity * np.exp(self.log_visits(growth)), 0)
        return young.sum(axis=-1) / growth

    def growth(self) -> np.ndarray:
        """λ of the descendants of a newborn, by bisection: unlike eigenvalues, it copes with any scale."""
        low, high = np.full((2, *np.broadcast_shapes(self.fecundity.shape, self.survival.shape)[:-1]), -100.0)
        high = high + 150
        for _ in range(56):
            middle = (low + high) / 2
            above = self.lifetime_young(np.exp(middle)) > 1
            low, high = np.where(above, middle, low), np.where(above, high, middle)
        lingering = np.where((self.survival[..., :-1] > 0).all(axis=-1), self.survival[..., -1], 0)
        return np.maximum(np.where(low > -100, np.exp(high), 0), lingering)

    def structure(self, growth: float) -> np.ndarray:
        """The stable share of each class. `growth` is λ, above 0."""
        visits = np.minimum(self.log_visits(growth), 1e6)
        shares = np.exp(visits - visits.max())
        return shares / shares.sum()

    def is_periodic(self) -> bool:
        """Whether breeding comes only at multiples of some age, so that waves never die away."""
        reached = np.concatenate([[True], np.logical_and.accumulate(self.survival[:-1] > 0)])
        stays = reached[-1] and self.fecundity[-1] > 0 and self.survival[-1] > 0
        return not stays and np.gcd.reduce(1 + np.flatnonzero(reached & (self.fecundity > 0))) > 1


def rates(model: Leslie, abundance: np.ndarray | float = 0, harvest: np.ndarray | None = None) -> Rates:
    """The rates at this total abundance, under the model's own harvest or another."""
    fecundity, survival = np.array([(each.fecundity, each.survival) for each in model.classes]).T
    fished = 1 + np.arange(len(survival)) >= model.first_fished_class
    caught = model.harvest if harvest is None else harvest[:, None]
    return crowded(
        model, Rates(fecundity * model.fecundity_factor, survival * (1 - caught * fished)), abundance
    )


def crowding(model: Leslie, abundance: np.ndarray | float) -> list[np.ndarray]:
    """The factors 1 / (1 + (N / N½)^c) on fecundity and on survival."""
    halves = (
        model.fecundity_halved_at if model.crowding in ("fecundity", "both") else np.inf,
        model.survival_halved_at if model.crowding in ("survival", "both") else np.inf,
    )
    return [1 / (1 + (np.asarray(abundance) / half) ** model.steepness) for half in halves]


def crowded(model: Leslie, sparse: Rates, abundance: np.ndarray | float) -> Rates:
    breeding, surviving = crowding(model, abundance)
    return Rates(sparse.fecundity * breeding[..., None], sparse.survival * surviving[..., None])


def project(model: Leslie) -> np.ndarray:
    """The females `[step, class]`, cut short if they pass `LARGEST`."""
    sparse = rates(model)
    fish = [np.array([each.initial for each in model.classes])]
    while len(fish) <= model.steps and (total := fish[-1].sum()) < LARGEST:
        fish.append((sparse if model.crowding == "none" else crowded(model, sparse, total)).step(fish[-1]))
    return np.array(fish)


def equilibrium(model: Leslie) -> np.ndarray | None:
    """The females by class at which crowding brings R0 to 1, or None if no abundance does."""
    sparse = rates(model)
    if model.crowding == "none" or sparse.lifetime_young() <= 1:
        return None
    found = first_fall(
        lambda log_total: crowded(model, sparse, np.exp(log_total)).lifetime_young() - 1,
        np.linspace(-1, 1, 65) * np.log(LARGEST),
    )
    if found is None or np.isinf((settled := crowded(model, sparse, np.exp(found))).log_visits(1).max()):
        return None
    return np.exp(found) * settled.structure(1)


def return_rate(model: Leslie, fish: np.ndarray) -> float:
    """The dominant modulus of the Jacobian at an equilibrium. Below 1, disturbances die away."""
    total = fish.sum()
    settled = rates(model, total)
    breeding, surviving = (-model.steepness * (1 - factor) / total for factor in crowding(model, total))
    slope = Rates(settled.fecundity * breeding, settled.survival * surviving).step(fish)
    return float(np.abs(np.linalg.eigvals(settled.matrix() + slope[:, None])).max())
