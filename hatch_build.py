"""Compiles the rules into the wheel, so that the first command after installing starts quickly."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

COMPILE = "from keelrule.rulebook.loading import load_rulebook; load_rulebook()"


class CompileRules(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._folder = tempfile.TemporaryDirectory()
        if version == "editable":  # a checkout compiles its rules when they change
            return
        path = os.pathsep.join([str(Path(self.root, "engine")), *sys.path])
        settings = {"PYTHONPATH": path, "KEELRULE_CACHE": self._folder.name}
        subprocess.run([sys.executable, "-B", "-c", COMPILE], env=os.environ | settings, check=True)
        (compiled,) = Path(self._folder.name).glob("rulebook-*.json")
        compiled.chmod(0o644)
        build_data["force_include"][str(compiled)] = f"keelrule/_law/{compiled.name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._folder.cleanup()
