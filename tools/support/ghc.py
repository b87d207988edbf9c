"""Builds the programs in tools/ghc, which use GHC as a library."""
import functools
import hashlib
import os
import subprocess
import tempfile
from pathlib import Path

from . import PROJECT

SOURCES = PROJECT / "tools" / "ghc"


@functools.cache
def info(flag):
    return subprocess.run(["ghc", flag], check=True, capture_output=True, text=True).stdout.strip()


def digest(*texts):
    return hashlib.sha256("\0".join(texts).encode()).hexdigest()[:24]


def cache(name):
    """A folder outside the repository that is valid for this GHC and this text of the program."""
    root = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    texts = [(SOURCES / f"{each}.hs").read_text() for each in (name, "Json")]
    folder = root / "helium-tools" / f"{name}-{digest(info('--numeric-version'), *texts)}"
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def command(name):
    """The command line that runs tools/ghc/NAME.hs, which is compiled on first use."""
    binary = cache(name) / name
    if not binary.exists():
        with tempfile.TemporaryDirectory() as objects:
            flags = ["-v0", "-dynamic", "-package", "ghc", "-with-rtsopts=-A64m", f"-i{SOURCES}"]
            subprocess.run(["ghc", *flags, "-outputdir", objects, SOURCES / f"{name}.hs", "-o", binary], check=True)
    return ["nice", str(binary), info("--print-libdir")]
