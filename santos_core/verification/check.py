"""One comparison of our result with a published one."""

from dataclasses import KW_ONLY, dataclass


@dataclass(frozen=True)
class Check:
    group: str  # the publication and its table or figure
    name: str
    published: float
    ours: float
    tolerance: float  # the largest difference allowed, in the value's own unit
    _: KW_ONLY
    exception: str = ""  # why this one is known to differ: it is reported, and fails nothing
    pooled: bool = False  # judged only through another check, which counts the share of such rows that agree

    @property
    def agrees(self) -> bool:
        return abs(self.ours - self.published) <= self.tolerance

    @property
    def missed(self) -> bool:
        return not (self.agrees or self.exception or self.pooled)
