"""Programs and their mutants as files on disk."""
import itertools
import re
from dataclasses import dataclass, replace
from pathlib import Path
from random import Random

from . import ghc, mutations


@dataclass
class Case:
    name: str
    file: str
    files: dict  # the texts of `file` and of the modules that it may import, by relative path
    mutation: str = "none"
    mutant: mutations.Mutant = None
    accepted: bool = None  # GHC's verdict, where a file records it

    @property
    def text(self):
        return self.files[self.file]

    @property
    def key(self):
        return ghc.digest(self.file, *itertools.chain(*sorted(self.files.items())))

    def write(self, root):
        for name, text in self.files.items():
            path = root / self.name / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text)
        return root / self.name / self.file

    def mutated(self, kinds, random):
        kind = random.choice(list(kinds))
        mutant = mutations.mutate(self.text, self.file.endswith(".lhs"), kinds[kind], random)
        return mutant and replace(self, files=self.files | {self.file: mutant.text}, mutation=kind, mutant=mutant)


def programs(root: Path):
    """A file in `root` is a program by itself; a file in a folder of `root` may import from that folder."""
    found = [Case(path.stem, path.name, {path.name: path.read_text()}) for path in sorted(root.glob("*.*hs"))]
    for path in sorted(root.glob("*/*.*hs")):
        files = {str(each.relative_to(path.parent)): each.read_text() for each in path.parent.rglob("*.*hs")}
        found.append(Case(f"{path.parent.name}-{path.stem}", path.name, files))
    return found


def corner_case(name, text, accepted=None):
    main, *others = re.split(r"^-- file (\S+)\n", text.rstrip("\n") + "\n", flags=re.M)
    return Case(name, "Case.hs", {"Case.hs": main, **dict(zip(others[::2], others[1::2]))}, accepted=accepted)


def corner_cases(root: Path):
    """The cases in the format of tests/agreement, each named by its file and line."""
    for path in sorted(root.glob("*.txt")):
        text = path.read_text()
        for match in re.finditer(r"^-- (accept|reject)\n(.*?)(?=^-- (?:accept|reject)$|\Z)", text, re.M | re.S):
            line = text.count("\n", 0, match.start()) + 1
            yield corner_case(f"{path.stem}-{line}", match[2], match[1] == "accept")


def without_some_signatures(case, random):
    text = re.sub(r"^\w[\w', ]* :: .*\n", lambda line: "" if random.random() < 0.7 else line[0], case.text, flags=re.M)
    return replace(case, files=case.files | {case.file: text})


def mutants(originals, kinds, seed, unsigned=0.0):
    """Distinct mutants without end. The share `unsigned` of them also lose most of their signatures."""
    random, seen = Random(seed), {each.key for each in originals}
    while True:
        case = random.choice(originals)
        if random.random() < unsigned:
            case = without_some_signatures(case, random)
        case = case.mutated(kinds, random)
        if case and case.key not in seen:
            seen.add(case.key)
            yield replace(case, name=f"{len(seen) - len(originals):05}-{case.name}")
