"""The program imports without what the bundle leaves out. This finds in seconds what a build finds in minutes."""

import subprocess
import sys

import contents

IMPORT_ALL = """
import importlib, sys
import contents, launcher
sys.modules.update(dict.fromkeys(contents.EXCLUDED_MODULES))
launcher.do_without_opengl()
for name in (*contents.own_modules(), "openpyxl", "qtawesome", "scipy.integrate", "scipy.optimize", "scipy.stats"):
    importlib.import_module(name)
"""


def test_nothing_excluded_is_needed():
    ended = subprocess.run(
        [sys.executable, "-c", IMPORT_ALL], cwd=contents.ROOT / "packaging", capture_output=True, text=True
    )
    assert ended.returncode == 0, ended.stderr
