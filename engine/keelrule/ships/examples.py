"""The fictional ships, hulls and registers that come with Keelrule."""

from pathlib import Path

from keelrule.rulebook.loading import built_in
from keelrule.values.errors import refuse
from keelrule.values.files import written_whole


def examples_folder() -> Path:
    return built_in() / "examples"


def copy_examples(folder: Path) -> list[Path]:
    """Gives the files that were left alone, because the user has changed them."""
    source, kept = examples_folder(), []
    for file in sorted(source.rglob("*")):
        if file.is_dir() or "__pycache__" in file.parts:
            continue
        target, content = folder / file.relative_to(source), file.read_bytes()
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            if not target.exists():
                with written_whole(target) as written:
                    written.write_bytes(content)
            elif target.read_bytes() != content:
                kept.append(target)
        except OSError as error:
            fix = "name a folder that you can write to"
            raise refuse(str(target), f"cannot be written ({error.strerror}); {fix}") from None
    return kept
