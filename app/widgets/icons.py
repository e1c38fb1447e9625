"""Icons in the colours of the theme."""

from functools import cache
from typing import Any

from PySide6.QtGui import QIcon

from app.theme import following

_FAMILY = "mdi6"


def icon(name: str, colour: str = "text") -> QIcon:
    """A Material Design icon, such as "play". `colour` names a field of `theme.Colours`."""
    return _font().icon(f"{_FAMILY}.{name}", color=following(colour), color_disabled=following("disabled"))


@cache
def _font() -> Any:
    """Only the font we use: `qtawesome.icon` would load a dozen, and keep them in memory."""
    import qtawesome

    return qtawesome.IconicFont(*(font for font in qtawesome._BUNDLED_FONTS if font[0] == _FAMILY))
