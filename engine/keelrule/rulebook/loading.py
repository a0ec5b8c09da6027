"""Finds the rule files, and gives the rulebook that they make."""

import hashlib
import os
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from keelrule.rulebook import cache
from keelrule.rulebook.model import OwnFile, Rulebook
from keelrule.values.errors import Problems, refuse
from keelrule.values.files import read_bytes
lazy from keelrule.rulebook.compile.build import build

MAX_FILES = 2000
MAX_FILE_BYTES = 2 * 2**20
MANIFEST = "rulebook.yaml"
_HOMES = ("rules", "regimes")

Folders = str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | None
Contents = tuple[tuple[str, bytes], ...]


def load_rulebook(folders: Folders = None) -> Rulebook:
    """The built-in rulebook, with each of `folders` laid over it."""
    return _rulebook_of(rule_files(folders))


@lru_cache(maxsize=8)
def _rulebook_of(contents: Contents) -> Rulebook:
    # A compiled rule knows its file as the user spelt it, so the cache must tell spellings apart.
    own = (n for n, _ in contents if isinstance(n, OwnFile) or n.split("/")[0] not in _HOMES)
    spelling = "\n".join(own)
    rulebook = cache.fetch(digest(contents), spelling)
    if rulebook is None:
        problems = Problems()
        rulebook = build(contents, digest(contents), problems)
        problems.raise_any()
        cache.store(rulebook, spelling)
    return rulebook


def digest(contents: Contents) -> str:
    """It does not depend on where the files lie, or on how the path to them is spelt."""
    total = hashlib.sha256()
    for path, content in contents:
        name = path.rpartition("/")[2]
        total.update(os.fsencode(name) + hashlib.sha256(content.replace(b"\r\n", b"\n")).digest())
    return total.hexdigest()


def built_in() -> Path:
    """The folder that holds `rules`, `regimes` and `examples`: in the checkout or the package."""
    package = Path(__file__).parents[1]
    checkout = package.parents[1]
    in_checkout = package.parent.name == "engine" and (checkout / "rules" / MANIFEST).exists()
    return checkout if in_checkout else package / "_law"


def folder_paths(folders: Folders) -> list[Path]:
    return list(map(Path, [folders] if isinstance(folders, str | os.PathLike) else folders or []))


def rule_files(folders: Folders = None) -> Contents:
    """Each file's name and bytes. A folder with its own manifest replaces the built-in rules."""
    root, laid_over = built_in(), []
    homes = {"rules": root / "rules", "regimes": root / "regimes"}
    for folder in folder_paths(folders):
        whole = next((f for f in (folder, folder / "rules") if (f / MANIFEST).exists()), None)
        if whole is None:
            laid_over.append(folder)
        else:
            beside = whole.resolve().parent / "regimes"
            homes = {"rules": whole, "regimes": beside if beside.is_dir() else homes["regimes"]}
    found = [
        (file, f"{name}/{inner}") for name, home in homes.items() for inner, file in _files_in(home)
    ]
    if laid_over:
        names = {file.resolve(): name for file, name in found}
        named = OwnFile if homes["rules"] == root / "rules" else str
        for _, file in (pair for folder in laid_over for pair in _files_in(folder)):
            names.setdefault(file.resolve(), named(file.as_posix()))
        found = list(names.items())
    return tuple((name, read_bytes(file, MAX_FILE_BYTES)) for file, name in found)


def names_under(folder: Path) -> set[str] | None:
    """The names that `rule_files` gives to a folder's files, or None for a whole rulebook."""
    if any((home / MANIFEST).exists() for home in (folder, folder / "rules")):
        return None
    root = built_in().resolve()
    homes = (root / "rules", root / "regimes")
    return {
        file.resolve().relative_to(root).as_posix()
        if any(file.resolve().is_relative_to(home) for home in homes)
        else file.as_posix()
        for _, file in _files_in(folder)
    }


def _unreadable(error: OSError) -> None:
    """Passing over a folder would drop its rules without a word."""
    raise refuse(str(error.filename), f"cannot be read ({error.strerror}); check its permissions")


def _files_in(folder: Path) -> list[tuple[str, Path]]:
    """Each file with its name inside the folder."""
    if folder.is_file():
        return [(folder.name, folder)]
    if not folder.is_dir():
        raise refuse(str(folder), "there is no such folder of rules; check the name")
    files: list[tuple[str, Path]] = []
    for parent, folders, names in os.walk(folder, onerror=_unreadable):
        folders[:] = [name for name in folders if not name.startswith(".")]
        wanted = (n for n in names if n.lower().endswith((".yaml", ".yml")) and n[0] != ".")
        place = Path(parent)
        inner = "".join(f"{part}/" for part in place.parts[len(folder.parts) :])
        files += [(inner + name, place / name) for name in wanted]
        if len(files) > MAX_FILES:
            raise refuse(str(folder), f"over {MAX_FILES} rule files; name a smaller folder")
    if not files:
        raise refuse(str(folder), "this folder has no rule file; their names end in .yaml")
    return sorted(files)
