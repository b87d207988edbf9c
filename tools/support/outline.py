"""A rough reading of Haskell text: tokens, brackets, and which of them are expressions.

It only has to find good places to mutate. Where it is wrong, the mutant is a different one than
was meant, and GHC still judges it.
"""
import re
from dataclasses import dataclass, field

TOKEN = re.compile(
    r"""(?P<blank>\s+|--+(?![!#$%&*+./<=>?@\\^|~:]).*|\{-(?:\{-[\s\S]*?-\}|[\s\S])*?-\})
      | (?P<literal>"(?:\\\s+\\|\\.|[^"\\\n])*"|'(?:\\.[^']*|[^'\\])'|0[xXoO]\w+|\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)
      | (?P<variable>(?:[A-Z][\w']*\.)*[a-z_][\w']*)
      | (?P<operator>`[\w.']+`|(?:[A-Z][\w']*\.)*[-!#$%&*+./<=>?@\\^|~:]+)
      | (?P<constructor>(?:[A-Z][\w']*\.)*[A-Z][\w']*)
      | (?P<keyword>.)""",
    re.X,
)
DECLARATIONS = set("module import data newtype type class instance default foreign infix infixl infixr".split())
KEYWORDS = DECLARATIONS | set(r"case deriving do else if in let of then where .. :: = \ | <- -> @ ~ =>".split())
ATOMS = {"literal", "variable", "constructor", "(", "["}


@dataclass
class Piece:
    """A token, or a pair of brackets with the pieces between them."""

    kind: str
    start: int
    end: int
    text: str
    role: str  # "expression", "pattern", "type" or "other"
    inside: list = field(default_factory=list)


def without_prose(text):
    """A literate file with everything but its code blanked."""
    return "\n".join(" " + line[1:] if line.startswith(">") else " " * len(line) for line in text.split("\n"))


def tokens(text):
    role, indent = "other", 0
    for match in TOKEN.finditer(text):
        if match.lastgroup == "blank":
            continue
        word, start = match[0], match.start()
        before = text[text.rfind("\n", 0, start) + 1 : start]
        rest = text[start:].partition("\n")[0]
        if word in DECLARATIONS:
            role, indent = "type" if word in ("data", "newtype", "type", "class", "instance") else "other", len(before)
        elif word == "::" and role != "type":
            role, indent = "type", len(before)
        elif word == "where" or not before.strip() and (len(before) <= indent or role not in ("type", "other")):
            binds = re.match(r"(?!let |if |then |else |in |[|,\[+])[^\\]*?(\s(=|\||::|<-|->)(\s|$))", rest)
            role = "pattern" if binds or len(before) <= 0 else "expression"
        elif word in ("let", "\\", "of") and role != "other":
            role = "pattern"
        elif word in ("=", "|", "<-", "->") and role == "pattern":
            role = "expression"
        yield Piece("keyword" if word in KEYWORDS else match.lastgroup, start, match.end(), word, role)


class Outline:
    def __init__(self, text, literate):
        self.text = text
        self.tokens = list(tokens(without_prose(text) if literate else text))
        self.brackets, self.sequences = [], [[]]
        opened = []
        for token in self.tokens:
            if token.text in (")", "]", "}") and opened:
                group = opened.pop()
                group.end, group.text = token.end, text[group.start : token.end]
                continue
            siblings = opened[-1].inside if opened else self.sequences[0]
            if token.text in ("(", "[", "{"):
                token = Piece(token.text, token.start, token.end, token.text, token.role)
                opened.append(token)
                self.brackets.append(token)
                self.sequences.append(token.inside)
            siblings.append(token)

    def words(self, role, *kinds):
        return [each for each in self.tokens if each.role == role and each.kind in kinds]

    def bracketed(self, role, opening):
        return [each for each in self.brackets if each.role == role and each.kind == opening and each.inside]

    def applications(self, role, least=2):
        """Each longest run of atoms on one line: a function and its arguments."""
        runs = []
        for sequence in self.sequences:
            for previous, piece in zip([None, *sequence], sequence):
                if piece.kind not in ATOMS or piece.role != role:
                    continue
                if runs and runs[-1][-1] is previous and "\n" not in self.text[previous.end : piece.start]:
                    runs[-1].append(piece)
                else:
                    runs.append([piece])
        return [run for run in runs if len(run) >= least]
