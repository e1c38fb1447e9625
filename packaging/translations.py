"""Brings the Qt Linguist catalogues up to date with the sources: `python packaging/translations.py`.

New texts are added as unfinished, translations are kept, and texts that left the sources are dropped.
All stand in one context and in alphabetical order, with no file or line, so moving code changes nothing.
"""

import argparse
import ast
import string
import sys
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
CATALOGUES = ROOT / "resources" / "translations"
_PARAM_TEXTS = ("label", "help", "unit")
_BUILT = (ast.JoinedStr, ast.BinOp)


@dataclass
class Sources:
    places: dict[str, list[str]] = field(default_factory=dict)  # each text, and where it stands
    built: list[str] = field(default_factory=list)  # where a text is put together before it is translated

    def add(self, text: str, place: str) -> None:
        if text:
            self.places.setdefault(text, []).append(place)


def collect(root: Path = ROOT) -> Sources:
    """Every text that the program passes through `tr`."""
    found = Sources()
    for path in sorted([*root.glob("app/**/*.py"), *root.glob("santos_core/**/*.py")]):
        for node in _arguments(ast.parse(path.read_text("utf-8"))):
            place = f"{path.relative_to(root).as_posix()}:{node.lineno}"
            if isinstance(node, ast.Constant) and isinstance(node.value, str):
                found.add(node.value, place)
            elif isinstance(node, _BUILT) or _called(node) in ("format", "join"):
                found.built.append(place)
    for path in sorted(root.glob("resources/**/*.toml")):
        document = tomllib.loads(path.read_text("utf-8"))
        names = [rule.get("name", "") for rule in document.get("rules", [])]
        for text in (document.get("title", ""), document.get("note", ""), *names):
            found.add(text, path.relative_to(root).as_posix())
    return found


def _called(node: ast.AST) -> str:
    return (
        getattr(node.func, "id", "") or getattr(node.func, "attr", "") if isinstance(node, ast.Call) else ""
    )


def _arguments(tree: ast.Module) -> Iterator[ast.expr]:
    declarers = {"param"} | {  # with the module's own shorthands for it
        node.name
        for node in tree.body
        if isinstance(node, ast.FunctionDef) and any(_called(inner) == "param" for inner in ast.walk(node))
    }
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and _called(node) in ("tr", "mark") and node.args:
            yield from _branches(node.args[0])
        elif isinstance(node, ast.Call) and _called(node) in declarers:
            for keyword in node.keywords:
                if keyword.arg in _PARAM_TEXTS:
                    yield from _branches(keyword.value)


def _branches(node: ast.expr) -> list[ast.expr]:
    return [*_branches(node.body), *_branches(node.orelse)] if isinstance(node, ast.IfExp) else [node]


def read(path: Path) -> dict[str, str]:
    """Each source text's translation; "" where there is none, or it is marked unfinished."""
    return {
        source: "" if message.find("translation[@type]") is not None else message.findtext("translation", "")
        for source, message in _messages(path).items()
    }


def _messages(path: Path) -> dict[str, ElementTree.Element]:
    if not path.exists():
        return {}
    return {message.findtext("source", ""): message for message in ElementTree.parse(path).iter("message")}


def update(path: Path, sources: Sources, new: dict[str, str] | None = None) -> None:
    """Rewrite the catalogue for these sources. `new` translations replace the ones it has."""
    old, new = _messages(path), new or {}
    language = path.stem.removeprefix("santos_")
    top = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(top, "context")
    ElementTree.SubElement(context, "name").text = "Santos"
    for text in sorted(sources.places):
        message = old.get(text)
        if message is None or text in new:
            message = ElementTree.Element("message")
            ElementTree.SubElement(message, "source").text = text
            state = {} if new.get(text) else {"type": "unfinished"}
            ElementTree.SubElement(message, "translation", state).text = new.get(text)
        context.append(message)
    ElementTree.indent(top, "    ")
    body = ElementTree.tostring(top, "unicode", short_empty_elements=False)
    draft = path.with_suffix(".new")
    draft.write_text(
        f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', "utf-8", newline="\n"
    )
    draft.replace(path)


def fields(text: str) -> set[str]:
    """The {fields} of a text, with their formats. A stray brace counts as one that nothing matches."""
    try:
        parts = list(string.Formatter().parse(text))
    except ValueError:
        return {text}
    return {f"{name}!{conversion}:{form}" for _, name, form, conversion in parts if name is not None}


def faults(path: Path, sources: Sources) -> dict[str, list[str]]:
    """What keeps a catalogue from being complete, by kind."""
    known = read(path)
    return {
        "untranslated": [text for text in sources.places if not known.get(text)],
        "stale": [text for text in known if text not in sources.places],
        "with other {fields}": [
            text for text, ours in known.items() if ours and fields(ours) != fields(text)
        ],
        "built before translation": sources.built,
    }


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--check", action="store_true", help="write nothing; list the faults, and exit 1 on any"
    )
    check, sources, status = parser.parse_args().check, collect(), 0
    for path in sorted(CATALOGUES.glob("santos_*.ts")):
        if not check:
            update(path, sources)
        found = faults(path, sources)
        print(
            f"{path.name}: {len(sources.places)} texts;", ", ".join(f"{len(v)} {k}" for k, v in found.items())
        )
        for kind, texts in found.items() if check else ():
            for text in texts:
                print(f"{kind}: {text!r} {' '.join(sources.places.get(text, [])[:1])}")
                status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
