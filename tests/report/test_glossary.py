"""Which words are linked, and when a term is explained."""

import pytest

from noisyprey.report.glossary import Glossary


def test_a_term_is_linked_once_in_a_text_and_only_as_a_whole_word():
    text = Glossary().linked("<Hopf> & Hopfield, a Hopf point, and Mean-square rates")
    hopf, mean = (
        '<a class="term" href="#term/hopf">Hopf</a>',
        '<a class="term" href="#term/mean_square">Mean-square</a>',
    )
    assert text == f"&lt;{hopf}&gt; &amp; Hopfield, a Hopf point, and {mean} rates"


def test_an_explanation_in_a_fold_is_repeated_once_in_view():
    glossary, found = Glossary(), []
    for in_view in (False, False, True, True, False):
        glossary.linked("the master equation")
        found.append([is_first for _, is_first in glossary.new_terms(in_view)])
    assert found == [[True], [], [False], [], []]


@pytest.mark.parametrize("words", ["linearized", "Lyapunov exponents", "colored noise", "telegraph", "white noise"])
def test_the_usual_spellings_are_known(words):
    assert f">{words}</a>" in Glossary().linked(words)
