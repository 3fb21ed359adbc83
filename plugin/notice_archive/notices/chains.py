"""Links notices by `follows`, and refuses duplicates, forks and cycles."""

from ..problems import Problem, shown_path
from ..text.source import Document


def link(documents: list[Document]) -> tuple[list[list[Document]], list[Problem]]:
    """The chains, each oldest first. A duplicate, a fork's second branch or a cycle is in none."""
    problems: list[Problem] = []
    numbered: dict[str, Document] = {}
    successor: dict[str, Document] = {}
    starts: list[Document] = []
    for document in documents:
        first = numbered.setdefault(document.slug, document) if document.slug else document
        if first is not document:
            problems += (_duplicate(document, first), _duplicate(first, document))
            if not document.follows:
                starts.append(document)
        elif not document.follows:
            starts.append(document)
        elif (rival := successor.setdefault(document.follows, document)) is not document:
            problems += (_fork(document, rival), _fork(rival, document))
    starts += (document for slug, document in successor.items() if slug not in numbered)

    chains = []
    for start in starts:
        chain = [start]
        while numbered.get(chain[-1].slug) is chain[-1] and chain[-1].slug in successor:
            chain.append(successor.pop(chain[-1].slug))
        chains.append(chain)
    # What no chain reached hangs from a fork, which is reported, or lies on a cycle.
    while successor:
        slug, document = successor.popitem()
        trail = [document]
        while trail[-1].slug in successor:
            trail.append(successor.pop(trail[-1].slug))
        if trail[-1].slug == slug and slug in numbered:
            circle = " -> ".join(step.written("number") for step in (trail[0], *trail[::-1]))
            message = f"follows goes round in a cycle ({circle}): the first notice follows none"
            problems += (step.problem(("follows",), message) for step in trail)
    return chains, problems


def _where(document: Document, key: str) -> str:
    return f"{shown_path(document.path)}:{document.line((key,))}"


def _duplicate(document: Document, other: Document) -> Problem:
    own, theirs = document.written("number"), other.written("number")
    clash = "is also" if own == theirs else f"has the same address, {document.slug}, as {theirs}"
    message = f"duplicate number: {own} {clash} in {_where(other, 'number')}: give each notice its own number"
    return document.problem(("number",), message)


def _fork(document: Document, rival: Document) -> Problem:
    return document.problem(
        ("follows",),
        f"the chain forks: {rival.written('number')} ({_where(rival, 'follows')}) also follows "
        f"{document.written('follows')}: make the later notice follow the earlier",
    )
