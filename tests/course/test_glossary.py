"""The glossary follows the lessons."""

import re

from tools.notebook_runs import FOLDER, read

# A button's name begins with a capital, and so does a sentence in bold. These terms do too.
WITH_A_CAPITAL = ["Bayesian network", "DAG", "DAG-isomorph", "P > 0", "S", "R", "G²", "BIC", "BDeu"]


def text_of(file):
    return "\n".join(c.source for c in read(FOLDER / file).cells if c.cell_type == "markdown")


def entries():
    """Each row's word, and the file of its lesson."""
    text = text_of("glossary.ipynb")
    found = re.findall(r"(?m)^\| (.*?) \|.*\| \[\w+\]\((.*)\) \|$", text)
    assert len(found) == text.count("\n| ") - 1  # all but the heading
    return found


def test_its_words_are_in_alphabetical_order():
    spelled = [
        word.casefold().replace("α", "alpha").replace(r"\theta", "") for word, _ in entries()
    ]
    letters = [re.sub("[^a-z0-9 ]", "", word) for word in spelled]
    assert letters == sorted(letters)


def test_each_word_is_in_its_lesson():
    assert not [word for word, file in entries() if word.lower() not in text_of(file).lower()]


def test_it_has_every_term_that_a_lesson_sets_in_bold():
    words = {word for word, _ in entries()}
    lessons = "\n".join(text_of(path.name) for path in FOLDER.glob("[0-9]*.ipynb"))
    bold = set(re.findall(r"\*\*(.+?)\*\*(?!\*)", lessons))
    terms = {each for each in bold if each[0].islower() and len(each.split()) <= 3}
    assert len(terms) > 50 and set(WITH_A_CAPITAL) <= bold
    assert {*terms, *WITH_A_CAPITAL} - words == {"ordering"}  # which is under "causal ordering"
