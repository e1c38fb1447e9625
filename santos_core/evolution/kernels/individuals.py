"""The engine of individuals: every fish is four bytes, and takes its own chances.

Fish are stored oldest first and then by rising s, an order that survives from year to year. So
neighbours share their chances, and sixteen are decided at once without looking anything up. Each
year copies the survivors from one row of `fish` to the other.

With T > 1 a fish also carries its genotype, in `genes`, and births need the working space `lists`.
Otherwise both are None.
"""

from typing import Any

import numpy as np

from santos_core.evolution.history import BITS
from santos_core.evolution.kernels import births, genotypes, randomness
from santos_core.evolution.kernels.census import take_census
from santos_core.evolution.kernels.compiler import Record, inline, kernel, step
from santos_core.evolution.kernels.fishing import begin_year, sort_the_kill
from santos_core.evolution.kernels.lanes import count, flat, lane_numbers, load, pack, some, store, where
from santos_core.evolution.kernels.layout import (
    AGE,
    BYTE,
    DEATH_AGE,
    GENOTYPE_WORDS,
    IMMATURE,
    LANES,
    MATURED_AGE,
    MOTHERS,
    ONE_YEAR,
    WIDTH,
)
from santos_core.evolution.kernels.vectors import Vector

_SURVIVES = BITS << AGE  # the spare bit of the age, set in the list of mothers
_FIRST_BITS, _FURTHER_BITS = 16, 32


@kernel
def advance(
    stock: Record,
    life: Record,
    fishing: Record,
    dice: Record,
    plans: np.ndarray,
    rows: np.ndarray,
    phenotypes: np.ndarray,
    fish: np.ndarray,
    genes: Any,
    lists: Any,
    side: int,
) -> int:
    """Simulate a year for each plan, from `fish[side]`, until the stock ends. Returns the years done."""
    for year in range(len(plans)):
        begin_year(stock, life, fishing, plans[year])
        adults, mothers = _mature_and_die(stock, life, dice, fish, genes, side)
        side = 1 - side
        sort_the_kill(stock, fishing, dice)
        _spawn(stock, life, fish[MOTHERS], mothers)
        if genes is None:
            _hatch(stock, life, dice, plans[year], fish[side], adults)
        else:
            genotypes.hatch(stock, life, dice, plans[year], fish, genes, side, adults, mothers, lists)
        if not take_census(stock, life, fishing, rows[year], phenotypes[year]):
            return year + 1
    return len(plans)


@inline
def _threshold(chance: float) -> int:
    """A chance as a fraction of 2⁴⁸."""
    return np.int64(chance * 2.0 ** (_FIRST_BITS + _FURTHER_BITS))  # type: ignore[return-value]


@inline
def _below(first: Vector, further: Vector, threshold: int) -> Vector:
    return (first < threshold >> _FURTHER_BITS) | (
        (first == threshold >> _FURTHER_BITS) & (further < threshold)
    )


@inline
def decide(generators: Any, maturing: int, fished: int, dying: int) -> tuple[Any, Vector, Vector, Vector]:
    """Which lanes mature, are killed by fishing, and die of that or of crowding, given the thresholds.

    Each of a fish's two random numbers has 48 bits, but the last 32 are drawn only when the first 16 tie.
    """
    generators, bits = randomness.words(generators)
    luck, fate = bits >> _FIRST_BITS, bits & (2**_FIRST_BITS - 1)
    first = maturing >> _FURTHER_BITS, fished >> _FURTHER_BITS, dying >> _FURTHER_BITS
    if not some((luck == first[0]) | (fate == first[1]) | (fate == first[2])):
        return generators, luck < first[0], fate < first[1], fate < first[2]
    generators, more_luck = randomness.words(generators)
    generators, more_fate = randomness.words(generators)
    return (
        generators,
        _below(luck, more_luck, maturing),
        _below(fate, more_fate, fished),
        _below(fate, more_fate, dying),
    )


@step
def _mature_and_die(
    stock: Record, life: Record, dice: Record, fish: np.ndarray, genes: Any, side: int
) -> tuple[int, int]:
    """Maturing, fishing, crowding, senescence and ageing, in one pass. Returns the survivors and the mothers."""
    before, after, spawning = fish[side], fish[1 - side], fish[MOTHERS]
    tally, landed = flat(stock.fish), flat(stock.landed)
    generators = randomness.take(dice)
    start = adults = mothers = 0
    for age in range(stock.oldest, -1, -1):
        for cell in range(age * WIDTH + stock.low, age * WIDTH + stock.high):
            end = start + np.int64(tally[cell])
            maturing = _threshold(flat(life.maturing)[cell])
            fished, dying = _threshold(flat(stock.killed)[cell]), _threshold(flat(stock.death)[cell])
            kill, earlier = 0, adults
            for place in range(start, end, LANES):
                these, inside = load(before, place), lane_numbers() < end - place
                generators, matures, caught, dies = decide(generators, maturing, fished, dying)
                matures &= these >= IMMATURE << MATURED_AGE
                these = where(matures, these - ((IMMATURE - age) << MATURED_AGE), these)
                spawns = inside & (these < IMMATURE << MATURED_AGE)
                lives = inside & ~dies & (these & (BYTE << DEATH_AGE) > age << DEATH_AGE)
                pack(after, adults, these + ONE_YEAR, lives)
                pack(spawning, mothers, where(lives, these | _SURVIVES, these), spawns)
                if genes is not None:
                    for word in range(GENOTYPE_WORDS):
                        pack(genes[1 - side, word], adults, load(genes[side, word], place), lives)
                        pack(genes[MOTHERS, word], mothers, load(genes[side, word], place), spawns)
                kill += count(inside & caught)
                adults += count(lives)
                mothers += count(spawns)
            start, landed[cell], tally[cell + WIDTH], tally[cell] = end, kill, adults - earlier, 0
    randomness.put_back(dice, generators)
    return adults, mothers


@step
def _spawn(stock: Record, life: Record, spawning: np.ndarray, mothers: int) -> None:
    """Add up the mothers' broods, and count those that survive into the census."""
    broods, mature, matured = flat(stock.broods), flat(stock.mature), flat(stock.matured)
    longest = 0
    for place in range(mothers):
        mother = np.int64(spawning[place])
        s, age, death_age, matured_age = births.unpack(mother)
        broods[s * WIDTH + death_age] += births.brood_of(life, s, age, matured_age)
        survives = (mother & _SURVIVES) / _SURVIVES
        mature[(age + 1) * WIDTH + s] += survives
        matured[matured_age * WIDTH + s] += survives
        longest = death_age if death_age > longest else longest
    stock.longest = longest


@inline
def _hatch(stock: Record, life: Record, dice: Record, plan: Record, fish: np.ndarray, adults: int) -> None:
    """Put the surviving newborns after the adults. In an overshoot they are only counted."""
    groups, born = births.surviving_young(stock, dice, plan, float(adults))
    fits = adults + born < stock.capacity
    end = adults
    for group in range(births.inherit_growth(stock, life, dice, groups)):
        s, death_age = divmod(stock.group[group], np.uint32(WIDTH))
        stock.fish[0, s] += stock.size[group]
        if fits:
            start, end = end, end + np.int64(stock.size[group])
            for place in range(start, end, LANES):
                store(fish, place, s | (death_age << DEATH_AGE) | (IMMATURE << MATURED_AGE))
    generators = randomness.take(dice)
    for _ in range(life.mutations):
        for place in range(adults, end, LANES):
            generators, bits = randomness.words(generators)
            young = load(fish, place)
            mutant = (young & ~((BITS - 1) << DEATH_AGE)) | (bits & ((BITS - 1) << DEATH_AGE))
            store(fish, place, where(mutant < young, mutant, young))
    randomness.put_back(dice, generators)
