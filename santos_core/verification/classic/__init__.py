"""The classic models against their published figures, and each closed form against an independent route.

Where a check has no published number, its "published" value is that of the independent route.
"""

from santos_core.verification.check import Check


def checks() -> list[Check]:
    from santos_core.verification.classic import biomass, cohort, diqua, gear, leslie, penna

    return [check for model in (penna, diqua, leslie, cohort, gear, biomass) for check in model.checks()]
