"""Icons in the colours of the theme."""

import qtawesome
from PySide6.QtGui import QIcon

from app.theme import colours


def icon(name: str, colour: str = "text") -> QIcon:
    """A Material Design icon, such as "play". `colour` names a field of `theme.Colours`."""
    scheme = colours()
    full_name = name if "." in name else f"mdi6.{name}"
    return qtawesome.icon(full_name, color=getattr(scheme, colour), color_disabled=scheme.disabled)
