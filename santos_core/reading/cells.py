"""What one cell says: nothing, a number (perhaps with its unit), a year or a date."""

import math
import re
import unicodedata
from datetime import date
from typing import NamedTuple

from santos_core.reading.sheets import Cell
from santos_core.reading.vocabulary import unit_named

_NO_VALUE = frozenset(
    (
        "",
        "na",
        "n/a",
        "n.a.",
        "#n/a",
        "#n/d",
        "nan",
        "null",
        "none",
        "nd",
        "n/d",
        "n.d.",
        "s/d",
        "s/i",
        "?",
        ".",
    )
)
_PLAIN = re.compile(r"-?\d{1,15}(?:\.(?:\d{1,2}|\d{4,30}))?", re.ASCII)
_NUMERAL = re.compile(r"([-+]?[\d.,](?:[\d.,' ]*[\d.])?)(e[-+]?\d+)? ?([^\W\d]+\.?|%)?", re.IGNORECASE)
_SEASON = re.compile(r"(\d{4}) ?[-/–_] ?(\d{4}|\d{1,2})")
_ISO_DATE = re.compile(r"(\d{4})[-/](\d{1,2})[-/](\d{1,2})(?:[ T][\d:.]+Z?)?")
_OTHER_DATE = re.compile(r"(?:\d{1,2}[-/.])?(?:\d{1,2}[-/]|\d{1,2}\.(?=(?:19|20)\d\d$))(\d{4})")


def _convention(decimal: str, thousands: str) -> re.Pattern[str]:
    groups = "|".join(rf"[1-9]\d{{0,2}}(?:{mark}\d{{3}})+" for mark in (thousands, " ", "'"))
    return re.compile(rf"[-+]?(?:(?:{groups}|\d+)(?:{decimal}\d*)?|{decimal}\d+)")


_WITH_POINT = _convention(r"\.", ",")
_WITH_COMMA = _convention(",", r"\.")


class Numeral(NamedTuple):
    """The value if the decimal mark is a point, and if it is a comma. NaN where it cannot be read so."""

    point: float
    comma: float
    unit: str = ""


_NOT_A_NUMBER = Numeral(math.nan, math.nan)


def is_blank(cell: Cell) -> bool:
    """True of an empty cell, and of the usual ways to write "no value"."""
    return isinstance(cell, str) and cell.strip("-–—: ").casefold() in _NO_VALUE


def read_numeral(cell: Cell) -> Numeral:
    if not isinstance(cell, str):
        return Numeral(cell, cell) if isinstance(cell, float) and math.isfinite(cell) else _NOT_A_NUMBER
    if _PLAIN.fullmatch(cell):
        return Numeral(float(cell), math.nan if "." in cell else float(cell))
    text = unicodedata.normalize("NFKC", cell[:80]).replace("−", "-").replace("’", "'").strip().lstrip("'")
    found = _NUMERAL.fullmatch(text)
    if not found or len(cell) > 80:
        return _NOT_A_NUMBER
    digits, exponent, suffix = found[1], found[2] or "", found[3] or ""
    unit = "%" if suffix == "%" else unit_named(suffix)
    if suffix and not unit:
        return _NOT_A_NUMBER
    point = _value(digits, exponent, _WITH_POINT, ",")
    comma = _value(digits, exponent, _WITH_COMMA, ".")
    return Numeral(point, comma, unit)


def _value(digits: str, exponent: str, convention: re.Pattern[str], thousands: str) -> float:
    if not convention.fullmatch(digits) or (exponent and thousands in digits):
        return math.nan
    value = float(re.sub(f"[{thousands} ']", "", digits).replace(",", ".") + exponent)
    return value if math.isfinite(value) else math.nan


def is_number(cell: Cell) -> bool:
    point, comma, _ = read_numeral(cell)
    return not (math.isnan(point) and math.isnan(comma))


def is_figure(cell: Cell) -> bool:
    """True of a number, a season or a date: of data, as against a heading."""
    return is_number(cell) or not math.isnan(read_year(cell))


def read_year(cell: Cell) -> float:
    """The first year of a season such as 1997/98, or the year of a date. NaN for anything else."""
    if isinstance(cell, date):
        return cell.year
    text = unicodedata.normalize("NFKC", cell) if isinstance(cell, str) else ""
    found = _SEASON.fullmatch(text) or _ISO_DATE.fullmatch(text) or _OTHER_DATE.fullmatch(text)
    return int(found[1]) if found and not is_number(text) else math.nan


def read_moment(cell: Cell) -> float:
    """A date or a season in years. NaN for 01/02/2024, which is another day in another country."""
    if isinstance(cell, str):
        if season := _SEASON.fullmatch(cell):
            first = int(season[1])
            return first if int(season[2]) in (first + 1, (first + 1) % 100) else math.nan
        try:
            found = _ISO_DATE.fullmatch(cell)
            cell = date(*map(int, found.groups())) if found else cell
        except ValueError:
            return math.nan
    if not isinstance(cell, date):
        return math.nan
    return cell.year + (cell.timetuple().tm_yday - 1) / date(cell.year, 12, 31).timetuple().tm_yday
