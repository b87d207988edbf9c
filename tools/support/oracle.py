"""GHC's answer for a Haskell file, from one long-lived process and a cache on disk."""
import json
import re
import subprocess

from . import ghc

TYPE_ERROR = re.compile(r"Couldn't match|No instance for|Occurs check|Could not deduce|Ambiguous type var|Non type-var")


class Oracle:
    def __init__(self):
        self.process = None
        self.answers = ghc.cache("Oracle")

    def ask(self, path, key):
        """{"errors": [...]} or {"types": {...}, "declared": {...}}. `key` identifies the program's texts."""
        saved = self.answers / f"{key}.json"
        if not saved.exists():
            if self.process is None:
                pipes = dict(stdin=subprocess.PIPE, stdout=subprocess.PIPE)
                self.process = subprocess.Popen(ghc.command("Oracle"), encoding="utf-8", **pipes)
            print(path, file=self.process.stdin, flush=True)
            answer = self.process.stdout.readline()
            if not answer:
                raise RuntimeError(f"GHC stopped at {path}")
            saved.write_text(answer)
        return json.loads(saved.read_text())


def has_only_type_errors(answer):
    return "errors" in answer and all(TYPE_ERROR.search(each["message"]) for each in answer["errors"])
