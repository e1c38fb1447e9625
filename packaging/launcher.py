"""What the bundle runs. The name of the executable chooses between the window and the command line."""

import os
import sys
from pathlib import Path
from types import ModuleType


def do_without_opengl() -> None:
    """pyqtgraph imports Qt's OpenGL bindings, which weigh 9 MB, for a kind of view that Santos never makes."""
    for name in ("PySide6.QtOpenGL", "PySide6.QtOpenGLWidgets"):
        sys.modules[name] = ModuleType(name)
    vars(sys.modules["PySide6.QtOpenGLWidgets"])["QOpenGLWidget"] = type("QOpenGLWidget", (), {})


def main() -> int:
    do_without_opengl()
    if sys.platform == "linux":
        # The loader has read ours already. A file manager opened from Santos must get the system's libraries.
        os.environ.pop("LD_LIBRARY_PATH", None)
        if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", ""):
            os.environ["LD_LIBRARY_PATH"] = original
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # a Windows program with no console
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
    if Path(sys.executable).stem.lower() == "santos":
        from app import console

        return console.main()
    from app import start

    return start.main()


if __name__ == "__main__":
    sys.exit(main())
