"""Makes the simulated tables beside this file. No real fish is in them.

Run it with `python resources/examples/data/make_examples.py`.
"""

import csv
from pathlib import Path

import numpy as np
import openpyxl

PORTUGUESE = {
    "fish": "Peixes (simulados)",
    "fishery": "Pescaria (simulada)",
    "recruitment": "Recrutamento (simulado)",
    "population": "População (simulada)",
    "sex": "Sexo",
    "age_years": "Idade (anos)",
    "length_cm": "Comprimento total (cm)",
    "weight_g": "Peso total (g)",
    "mature": "Maduro",
    "year": "Ano",
    "catch_t": "Captura (t)",
    "effort_days": "Esforço (dias)",
    "spawners": "Reprodutores",
    "recruits": "Recrutas",
    "time_years": "Tempo (anos)",
    "individuals": "Indivíduos",
    "female": "fêmea",
    "male": "macho",
    "yes": "sim",
    "no": "não",
}


def fish(random: np.random.Generator, count: int = 400) -> dict[str, list]:
    """L∞ 104 cm in females and 92 in males, k 0.22, t0 −0.6; W = 0.011 L^3.05 g; L50 55 cm; Z 0.3."""
    age = random.geometric(1 - np.exp(-0.3), 2 * count)
    age = age[(age > 1) | (random.random(len(age)) < 0.4)][:count]  # the gear misses most yearlings
    female = random.random(count) < 0.5
    length = np.where(female, 104, 92) * (1 - np.exp(-0.22 * (age + 0.6))) + random.normal(0, 4, count)
    weight = 0.011 * length**3.05 * random.lognormal(0, 0.09, count)
    mature = random.random(count) < 1 / (1 + np.exp(-0.25 * (length - 55)))
    weights = np.rint(weight).astype(int).tolist()
    for unweighed in random.choice(count, 3, replace=False):
        weights[unweighed] = None
    return {
        "sex": np.where(female, "female", "male").tolist(),
        "age_years": age.tolist(),
        "length_cm": length.round(1).tolist(),
        "weight_g": weights,
        "mature": np.where(mature, "yes", "no").tolist(),
    }


def fishery(random: np.random.Generator) -> dict[str, list]:
    """Schaefer, with r 0.45, K 2,400 t and q 0.00005: MSY is 270 t at 4,500 days."""
    effort = np.interp(np.arange(32), [0, 15, 20, 25, 31], [600, 7200, 7000, 3200, 3000])
    biomass, catch = 2400.0, []
    for days in effort:
        catch.append(0.00005 * days * biomass)
        biomass += 0.45 * biomass * (1 - biomass / 2400) - catch[-1]
    return {
        "year": list(range(1993, 2025)),
        "catch_t": np.round(catch, 1).tolist(),
        "effort_days": np.rint(effort * random.lognormal(0, 0.1, 32)).astype(int).tolist(),
    }


def recruitment(random: np.random.Generator) -> dict[str, list]:
    """Ricker, with a 7 and b 0.00002."""
    spawners = np.rint(random.uniform(4000, 130_000, 30))
    recruits = np.rint(7 * spawners * np.exp(-2e-5 * spawners) * random.lognormal(0, 0.3, 30))
    return {
        "year": list(range(1995, 2025)),
        "spawners": spawners.astype(int).tolist(),
        "recruits": recruits.astype(int).tolist(),
    }


def population(random: np.random.Generator) -> dict[str, list]:
    """Stochastic Gompertz, with r 0.35, K 5,000 and σ 0.15, counted at uneven times."""
    gaps = random.choice([0.5, 1, 1.5], 35)
    sizes = [np.log(200 / 5000)]
    for pull in np.exp(-0.35 * gaps):
        sizes.append(random.normal(sizes[-1] * pull, 0.15 * np.sqrt((1 - pull**2) / 0.7)))
    return {
        "time_years": np.append(0, gaps.cumsum()).tolist(),
        "individuals": np.rint(5000 * np.exp(sizes)).astype(int).tolist(),
    }


def write(folder: Path) -> None:
    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    for seed, make in enumerate((fish, fishery, recruitment, population), start=1):
        table = make(np.random.default_rng(seed))
        rows = [list(table), *zip(*table.values(), strict=True)]
        with (folder / f"simulated_{make.__name__}.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file, lineterminator="\n").writerows(rows)
        sheet = book.create_sheet(PORTUGUESE[make.__name__])
        sheet.append(["Dados simulados, para experimentar o Santos"])
        sheet.append([])
        for row in rows:
            sheet.append([PORTUGUESE.get(cell, cell) for cell in row])
        for letter in "ABCDE":
            sheet.column_dimensions[letter].width = 24
    book.save(folder / "simulated_workbook.xlsx")


if __name__ == "__main__":
    write(Path(__file__).parent)
