"""Ways to change a program in one place. Each picks the place with the generator that it is given."""
import re
from dataclasses import dataclass

from .outline import Outline

LITERALS = ["0", "1", "2.5", "'a'", '"a"', "True", "[]", "()"]
TYPES = "Int Integer Double Bool Char String a b () [a] [Int] Maybe IO".split()
CLASSES = "Eq Ord Show Read Enum Bounded Num Integral Fractional Functor Monad Foldable".split()
NAMES = """id const flip map filter foldr length head tail fst snd show read not null concat reverse zip sum
    maximum return mapM fromIntegral undefined minBound mempty pure toEnum Just Nothing Left""".split()
OPERATORS = "+ - * / == < && ++ : . $ !! >>= >> <$> <> ^ `div` `elem`".split()
CONFUSED = [
    each.split()
    for each in """: ++, ++ +, . $, / `div`, ^ **, >> >>=, == &&, foldr foldl, foldr foldr1, foldl foldl1, max maximum,
    min minimum, map concatMap, map mapM_, map filter, mapM mapM_, zip zipWith, fst snd, head tail, last init,
    head fst, and all, or any, take takeWhile, drop dropWhile, words unwords, lines unlines, putStrLn print,
    show read, curry uncurry, repeat replicate, sort sortBy, concat unwords, not negate, length sum""".split(",")
]


@dataclass
class Mutant:
    text: str
    mistake: str
    spans: list  # of offsets in the new text: the places that a person would change back


def splice(outline, start, end, *parts, around=None):
    """Puts the parts in place of start..end. The whole is a place to blame, as is a part given in a list."""
    text, spans = outline.text[:start], []
    for part in parts:
        if isinstance(part, list):
            part = part[0]
            spans.append((len(text), len(text) + len(part)))
        text += part
    spans.insert(0, (start, len(text)))
    if around:
        spans.append((around[0].start, around[-1].end + len(text) - end))
    said = f"`{text[start:]}` should be `{outline.text[start:end]}`"
    return Mutant(text + outline.text[end:], " ".join(said.split()), [(a, b) for a, b in spans if a < b])


def replace(outline, piece, *parts, around=None):
    return splice(outline, piece.start, piece.end, *parts, around=around)


def rebuild(outline, run, words, marked=(0,)):
    """Replaces an application by the given words, of which those at the `marked` indices are places."""
    parts = [part for index, word in enumerate(words) for part in (" ", [word] if index in marked else word)]
    return splice(outline, run[0].start, run[-1].end, *parts[1:])


def texts(pieces):
    return [each.text for each in pieces]


def contents(outline, group):
    return outline.text[group.start + 1 : group.end - 1]


def enclosing(outline, piece):
    return next((run for run in outline.applications(piece.role) if any(each is piece for each in run)), None)


def nearby_name(outline, random):
    names = outline.words("expression", "variable")
    piece = random.choice(names)
    near = [each for each in names if abs(each.start - piece.start) < 150]
    return replace(outline, piece, random.choice(near).text)


def other_name(outline, random):
    names = outline.words("expression", "variable", "constructor")
    return replace(outline, random.choice(names), random.choice(random.choice([NAMES, texts(names)])))


def confused_name(outline, random):
    words = outline.words("expression", "variable", "operator")
    piece, pair = random.choice([(each, pair) for each in words for pair in CONFUSED if each.text in pair])
    return replace(outline, piece, pair[pair[0] == piece.text])


def cons_for_append(outline, random):
    piece = random.choice([each for each in outline.words("expression", "operator") if each.text in (":", "++")])
    return replace(outline, piece, ":" if piece.text == "++" else "++")


def other_operator(outline, random):
    return replace(outline, random.choice(outline.words("expression", "operator")), random.choice(OPERATORS))


def other_literal(outline, random):
    role = random.choice(["expression", "expression", "pattern"])
    return replace(outline, random.choice(outline.words(role, "literal")), random.choice(LITERALS))


def other_quotes(outline, random):
    literals = outline.words("expression", "literal") + outline.words("pattern", "literal")
    piece = random.choice([each for each in literals if re.fullmatch(r"""['"].['"]""", each.text)])
    return replace(outline, piece, piece.text.translate(str.maketrans("'\"", "\"'")))


def missing_argument(outline, random, role="expression"):
    run = random.choice(outline.applications(role))
    words = texts(run)
    del words[random.randrange(1, len(words))]
    return rebuild(outline, run, words)


def extra_argument(outline, random):
    run = random.choice(outline.applications("expression"))
    near = [each.text for each in outline.words("expression", "variable") if abs(each.start - run[0].start) < 60]
    words, index = texts(run), random.randint(1, len(run))
    words.insert(index, random.choice(near))
    return rebuild(outline, run, words, (0, index))


def swapped_arguments(outline, random, role="expression"):
    run = random.choice(outline.applications(role, 3))
    words, index = texts(run), random.randrange(1, len(run) - 1)
    words[index], words[index + 1] = words[index + 1], words[index]
    return rebuild(outline, run, words, (0, index, index + 1))


def tupled_arguments(outline, random):
    run = random.choice(outline.applications("expression", 3))
    return rebuild(outline, run, [run[0].text, f"({', '.join(texts(run[1:]))})"], (1,))


def missing_function(outline, random):
    """`x` for `return x`, `Just x`, `show x` and their like."""
    wrappers = "return pure Just Right show read fromIntegral length concat head fst snd lift".split()
    run = random.choice([run for run in outline.applications("expression") if run[0].text in wrappers])
    return rebuild(outline, run, texts(run[1:]))


def missing_parentheses(outline, random):
    groups = outline.bracketed("expression", "(")
    piece = random.choice([each for each in groups if len(each.inside) > 1 and enclosing(outline, each)])
    return replace(outline, piece, contents(outline, piece), around=enclosing(outline, piece))


def extra_parentheses(outline, random):
    run = random.choice(outline.applications("expression", 3))
    return rebuild(outline, run, [run[0].text, f"({' '.join(texts(run[1:]))})"], (1,))


def missing_brackets(outline, random, role="expression"):
    piece = random.choice(outline.bracketed(role, "["))
    inner = contents(outline, piece)
    return replace(outline, piece, inner if len(piece.inside) == 1 else f"({inner})")


def extra_brackets(outline, random, role="expression"):
    run = random.choice(outline.applications(role, 1 if role == "expression" else 2))
    piece = random.choice(run[1:] or run)
    return replace(outline, piece, f"[{contents(outline, piece) if piece.kind == '(' else piece.text}]")


def swapped_components(outline, random):
    pairs = [each for each in outline.brackets if each.kind == "(" and texts(each.inside).count(",") == 1]
    piece = random.choice([each for each in pairs if each.role != "other"])
    comma = next(each for each in piece.inside if each.text == ",")
    left, right = outline.text[piece.start + 1 : comma.start], outline.text[comma.end : piece.end - 1]
    return replace(outline, piece, "(", [right.strip()], ", ", [left.strip()], ")")


def other_constructor(outline, random):
    names = outline.words("pattern", "constructor")
    return replace(outline, random.choice(names), random.choice(texts(names) + ["Just", "Nothing", "True"]))


def other_type(outline, random):
    names = outline.words("type", "variable", "constructor")
    piece = random.choice(names)
    return replace(outline, piece, random.choice(CLASSES if piece.text in CLASSES else TYPES + texts(names)[:12]))


def delete(pattern):
    def mutation(outline, random):
        match = random.choice(list(re.finditer(pattern, outline.text, re.M)))
        return splice(outline, match.start(), match.end())

    return mutation


def in_role(mutation, role):
    return lambda outline, random: mutation(outline, random, role)


# Mistakes in one expression or pattern, as learners make them.
LOCAL = {
    each.__name__.replace("_", "-"): each
    for each in (
        *(nearby_name, confused_name, cons_for_append, other_literal, other_quotes, missing_argument, extra_argument),
        *(swapped_arguments, tupled_arguments, missing_function, missing_parentheses, extra_parentheses),
        *(missing_brackets, extra_brackets, swapped_components),
    )
} | {
    "extra-brackets-in-pattern": in_role(extra_brackets, "pattern"),
    "missing-brackets-in-type": in_role(missing_brackets, "type"),
}

ALL = LOCAL | {
    "other-name": other_name,
    "other-operator": other_operator,
    "other-constructor": other_constructor,
    "other-type": other_type,
    "missing-pattern": in_role(missing_argument, "pattern"),
    "swapped-patterns": in_role(swapped_arguments, "pattern"),
    "missing-type-argument": in_role(missing_argument, "type"),
    "swapped-type-arguments": in_role(swapped_arguments, "type"),
    "missing-parameter-type": delete(r"(?<=:: |-> )[A-Z\[][\w\[\] ]* -> "),
    "missing-context": delete(r"(\([\w, ]*\)|[A-Z]\w* \w+) => "),
    "missing-class": delete(r"(?<=[( ])(Eq|Ord|Show|Enum|Bounded), "),
    "missing-annotation": delete(r"(?<=[\w\])]) :: [A-Z\[][\w\[\] ]*(?=\))"),
    "missing-signature": delete(r"^>? *[\w', ]+ :: .*\n"),
    "missing-line": delete(r"^.+\n"),
    "missing-extension": delete(r"(?<=LANGUAGE )\w+, |(?<=, )[A-Z]\w+[a-z][A-Z]\w+, (?=.*#-\})"),
}


def mutate(text, literate, mutation, random):
    """None if the program has no place for this mutation."""
    try:
        mutant = mutation(Outline(text, literate), random)
    except IndexError:  # from a choice among no places
        return None
    return mutant if mutant.text != text else None
