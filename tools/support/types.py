"""Haskell types in the form of tools/ghc/Json.hs, and a canonical text by which to compare them.

A type is ["var", name], ["con", name], ["app", f, x], ["fun", a, b], ["given", predicate, type]
or ["forall", type].
"""
import functools
import itertools
import re


def spine(ty):
    arguments = []
    while ty[0] == "app":
        ty, arguments = ty[1], [ty[2], *arguments]
    return ty, arguments


def apply(head, arguments):
    return functools.reduce(lambda f, x: ["app", f, x], arguments, head)


def leaves(ty, tag):
    """The names of the variables ("var") or constants ("con") of a type, from left to right."""
    if ty[0] in ("var", "con"):
        return [ty[1]] if ty[0] == tag else []
    return [name for part in ty[1:] for name in leaves(part, tag)]


def rewrite(ty, tag, replacement):
    """Replaces each variable ("var") or constant ("con") by a type computed from its name."""
    if ty[0] in ("var", "con"):
        return replacement(ty[1]) if ty[0] == tag else ty
    return [ty[0], *(rewrite(part, tag, replacement) for part in ty[1:])]


def expand(ty, synonyms):
    """Unfolds synonyms, given as name -> (parameters, right-hand side)."""
    head, arguments = spine(ty)
    arguments = [expand(each, synonyms) for each in arguments]
    if head[0] == "con" and head[1] in synonyms and len(arguments) >= len(synonyms[head[1]][0]):
        parameters, body = synonyms[head[1]]
        body = rewrite(expand(body, synonyms), "var", dict(zip(parameters, arguments)).get)
        return apply(body, arguments[len(parameters) :])
    if head[0] not in ("var", "con"):
        head = [head[0], *(expand(part, synonyms) for part in head[1:])]
    return apply(head, arguments)


def split(ty):
    """The context and the rest, with the quantifiers and predicates in front taken off."""
    context = []
    while ty[0] in ("forall", "given"):
        context += ty[1:-1]
        ty = ty[-1]
    return context, ty


def show(ty, precedence=0):
    head, arguments = spine(ty)
    if head == ["con", "->"] and len(arguments) == 2:
        return show(["fun", *arguments], precedence)
    if head == ["con", "[]"] and arguments:
        return f"[{show(arguments[0])}]"
    if head[0] == "con" and head[1] == f"({',' * (len(arguments) - 1)})" and arguments:
        return f"({', '.join(map(show, arguments))})"
    if arguments:
        text, needs = " ".join(show(each, 2) for each in [head, *arguments]), 2
    elif ty[0] in ("var", "con"):
        return ty[1]
    elif ty[0] in ("fun", "given"):
        text, needs = f"{show(ty[1], 1)} {'->' if ty[0] == 'fun' else '=>'} {show(ty[2])}", 1
    else:
        text, needs = " ".join([ty[0], *map(show, ty[1:])]), 1
    return f"({text})" if precedence >= needs else text


def canonical(ty):
    """A text that is the same for types that differ in variable names and in the context's order."""
    context, body = split(ty)
    in_body = list(dict.fromkeys(leaves(body, "var")))
    others = sorted({name for each in context for name in leaves(each, "var")} - set(in_body))

    def text(order):
        names = {name: ["var", f"t{index}"] for index, name in enumerate([*in_body, *order])}
        predicates = sorted({show(rewrite(each, "var", names.get)) for each in context})
        return "".join(f"{each} => " for each in predicates) + show(rewrite(body, "var", names.get))

    return min(map(text, itertools.islice(itertools.permutations(others), 720)))


def parse(text):
    """Reads a type as `helium types` prints it. Qualifiers are dropped."""
    words = re.findall(r"\(->\)|\(,*\)|\[\]|->|=>|[\w'.]+|\S", text)[::-1]

    def take(word):
        return words[-1:] == [word] and words.pop()

    def function():
        parts = []
        while words and words[-1] not in (")", "]", ",", "->", "=>"):
            parts.append(atom())
        left = apply(parts[0], parts[1:])
        if take("=>"):
            head, arguments = spine(left)
            context = arguments if head[1].startswith("(") else [left]
            return functools.reduce(lambda ty, predicate: ["given", predicate, ty], context, function())
        return ["fun", left, function()] if take("->") else left

    def atom():
        word = words.pop()
        if word in ("(", "["):
            parts = [function()]
            while take(","):
                parts.append(function())
            words.pop()
            if word == "[":
                return ["app", ["con", "[]"], parts[0]]
            return parts[0] if len(parts) == 1 else apply(["con", f"({',' * (len(parts) - 1)})"], parts)
        word = "->" if word == "(->)" else word.rsplit(".")[-1]
        return ["var" if word[0].islower() or word[0] == "_" else "con", word]

    return function()
