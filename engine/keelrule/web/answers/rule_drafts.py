"""An uploaded draft amendment, laid over the server's rulebook in memory."""

import io
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import PurePosixPath

from keelrule.rulebook.compile.build import build
from keelrule.rulebook.loading import MAX_FILE_BYTES, Contents, digest
from keelrule.rulebook.model import OwnFile, Rulebook
from keelrule.tables import Upload
from keelrule.tables.formats.workbooks import ZIP
from keelrule.tables.limits import MB
from keelrule.values.errors import Problems, oversize, refuse
from keelrule.web.guards import MAX_FILES

MAX_DRAFT_BYTES = MAX_FILE_BYTES


def with_draft(rule_files: Contents, draft: Sequence[Upload]) -> Rulebook:
    files, room = [], MAX_DRAFT_BYTES
    for name, content in (file for upload in draft for file in _rule_files(upload)):
        files.append((OwnFile(f"draft/{name}"), content))
        room -= len(content)
        if room < 0 or len(files) > MAX_FILES:
            limit = f"{MAX_DRAFT_BYTES // MB} MB in {MAX_FILES} rule files"
            raise oversize(name, f"the draft is over the limit of {limit}; use the command line")
    return _compiled((*rule_files, *sorted(files)))


@lru_cache(maxsize=2)  # a draft is sent again for the report and for the workbook
def _compiled(contents: Contents) -> Rulebook:
    """This does not call `load_rulebook`, which would store the result on disk."""
    problems = Problems()
    rulebook = build(contents, digest(contents), problems)
    problems.raise_any()
    return rulebook


def _rule_files(upload: Upload) -> Iterator[tuple[str, bytes]]:
    if not upload.content.startswith(ZIP):
        yield upload.name, upload.content
        return
    try:
        with zipfile.ZipFile(io.BytesIO(upload.content)) as archive:
            members = [member for member in archive.infolist() if _is_rule_file(member.filename)]
            if not members:
                raise refuse(upload.name, "this holds no rule file; their names end in .yaml")
            for member in members:
                with archive.open(member) as file:
                    yield member.filename, file.read(MAX_DRAFT_BYTES + 1)
    except zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError:
        fix = "make it again without a password, or send the rule files themselves"
        raise refuse(upload.name, f"this ZIP file cannot be read; {fix}") from None


def _is_rule_file(name: str) -> bool:
    path = PurePosixPath(name)
    is_hidden = any(part.startswith(".") for part in path.parts)
    return path.suffix.lower() in (".yaml", ".yml") and not is_hidden
