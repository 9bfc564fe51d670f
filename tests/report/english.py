"""Finds English in what a Dutch reader gets: a pack's keys and values, and common English words."""

import re

# Neither Dutch, nor part of a name or a title that the packs cite.
WORDS = {"the", "and", "with", "from", "not", "yes", "no", "true", "false", "none", "pass", "fail", "unknown"}
WORDS |= {"section", "sections", "stretch", "sheet", "cell", "row", "rows", "column", "blank", "missing"}
WORDS |= {"tailor_made", "incomplete", "not_applicable", "proviso", "confirmed", "since", "instead", "year"}
WORDS |= {"own", "unconfirmed", "physics", "article", "search", "assembly", "microstability", "roughness"}
AVOIDED = {"inventaris", "inventarissen"}  # Dutch, but to an assessor a list of furniture
# Keys and values that are the same in Dutch, or that are Dutch words too.
DUTCH = {"norm", "database", "open", "caisson", "wet", "filter", "water", "type", "product", "overlap"}

WORD = re.compile(r"(?<![\w./\\-])[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)*(?![\w/\\]|\.\w)")


def english_words(pack):
    rules = pack.rules
    columns = (column for table in rules.tables.values() for column in table.columns)
    values = (
        word
        for category in rules.categories.values()
        for word, value in category.values.items()
        if word != value.nl
    )
    keys = {
        *pack.variables,
        *rules.parameters,
        *rules.provisos,
        *rules.tables,
        *rules.checks,
        *columns,
        *values,
    }
    keys |= {key for key in rules.tracks if key.islower()}
    return {key for key in keys if len(key) > 2} - DUTCH | WORDS | AVOIDED


def english_in(texts, pack, own=()):
    """Each English word with a text that holds it. The user's `own` texts may be in any language."""
    words, found = english_words(pack), {}
    theirs = re.compile("|".join(map(re.escape, sorted(filter(None, own), key=len, reverse=True))) or "$^")
    for text in set(texts):
        for word in WORD.findall(theirs.sub(" ", text)):
            if word in words or word.lower() in WORDS | AVOIDED or ("_" in word and word.islower()):
                found.setdefault(word, text)
    return found
