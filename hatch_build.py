"""Compiles the rules into the wheel, so that the first command after installing starts quickly."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# The path is set after start-up, because pip's isolation removes entries of PYTHONPATH.
COMPILE = """
import sys
sys.path.insert(0, sys.argv[1])
from keelrule.rulebook.loading import load_rulebook
load_rulebook()
"""


class CompileRules(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._folder = tempfile.TemporaryDirectory()
        if version == "editable":  # a checkout compiles its rules when they change
            return
        command = [sys.executable, "-B", "-c", COMPILE, str(Path(self.root, "engine"))]
        subprocess.run(command, env=os.environ | {"KEELRULE_CACHE": self._folder.name}, check=True)
        (compiled,) = Path(self._folder.name).glob("rulebook-*.json")
        compiled.chmod(0o644)
        build_data["force_include"][str(compiled)] = f"keelrule/_law/{compiled.name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._folder.cleanup()
