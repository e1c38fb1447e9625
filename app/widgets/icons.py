"""Icons in the colours of the theme."""

from PySide6.QtGui import QIcon

from app.theme import following


def icon(name: str, colour: str = "text") -> QIcon:
    """A Material Design icon, such as "play". `colour` names a field of `theme.Colours`."""
    import qtawesome  # it loads a dozen fonts, which the window does not wait for

    full_name = name if "." in name else f"mdi6.{name}"
    return qtawesome.icon(full_name, color=following(colour), color_disabled=following("disabled"))
