"""The set-up script's decisions and the pins. CI runs the script itself, on a fresh clone."""

import re
import sys
import tomllib
from importlib import metadata

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import bootstrap


def pins():
    lines = [line for line in bootstrap.PINS.read_text("utf-8").splitlines() if not line.startswith("#")]
    assert all(re.fullmatch(r"[\w.-]+==[\w.]+", line) for line in lines), "names and versions only"
    return {canonicalize_name(name): version for name, version in (line.split("==") for line in lines)}


@pytest.mark.parametrize(
    ("platform", "system"), [("linux", "Linux"), ("darwin", "Darwin"), ("win32", "Windows")]
)
def test_every_dependency_is_pinned_to_a_version_that_it_allows(platform, system):
    project = tomllib.loads((bootstrap.ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    groups = [project["dependencies"], *project["optional-dependencies"].values()]
    wanted, pinned, seen = [Requirement(line) for group in groups for line in group], pins(), set()
    installed = {canonicalize_name(package.name): package for package in metadata.distributions()}
    for requirement in wanted:
        name = canonicalize_name(requirement.name)
        if name in seen or name == "setuptools":  # that one comes with the environment
            continue
        seen.add(name)
        assert name in pinned and pinned[name] in requirement.specifier, requirement
        for inner in map(Requirement, (name in installed and installed[name].requires) or []):
            places = (
                {"sys_platform": platform, "platform_system": system, "extra": extra}
                for extra in ("", *requirement.extras)
            )
            if inner.marker is None or any(map(inner.marker.evaluate, places)):
                wanted.append(inner)


@pytest.fixture
def installs(tmp_path, monkeypatch):
    """What pip is asked for, in a checkout where it always succeeds."""
    asked = []
    (tmp_path / "pins.txt").write_text("numpy==1")
    monkeypatch.setattr(bootstrap, "VENV", tmp_path)
    monkeypatch.setattr(bootstrap, "PINS", tmp_path / "pins.txt")
    monkeypatch.setattr(
        bootstrap, "succeeds", lambda *words: asked.extend(words[-1:] * ("install" in words)) or True
    )
    return asked


def test_it_installs_again_only_for_the_tools_or_for_new_pins(installs):
    for tools in (False, False, True, True, False):
        bootstrap.set_up(tools=tools)
    assert installs == [".", ".[cluster,dev]"]
    bootstrap.PINS.write_text("numpy==2")
    bootstrap.set_up(tools=False)
    assert installs[2:] == ["."]


def test_a_failed_installation_is_not_taken_for_done(installs, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(SystemExit, match="again"):
        patch.setattr(bootstrap, "succeeds", lambda *words: "install" not in words)
        bootstrap.set_up(tools=False)
    bootstrap.set_up(tools=False)
    assert installs == ["."]


def test_a_python_without_venv_is_told_what_to_install(installs, monkeypatch):
    monkeypatch.setitem(sys.modules, "ensurepip", None)
    with pytest.raises(SystemExit, match="sudo apt install python3-venv"):
        bootstrap.make_environment()
