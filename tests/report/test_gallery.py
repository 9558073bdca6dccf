"""The figures' titles, and whose page the gallery is."""

import pytest

from noisyprey.report.gallery import is_ours
from noisyprey.report.titles import figure_title
from support import ROOT


@pytest.mark.parametrize(
    ("name", "title"),
    [
        ("fig04b", "Figure 4b"),
        ("extra-fig10-corrected", "Variant of Figure 10"),
        ("extra-fig04-ensemble", "Extra to Figure 4: ensemble"),
        ("extra-ensemble-fig04", "Extra to Figure 4: ensemble"),
        ("extra-white-boundary", "Extra: white boundary"),
        ("mine", "mine"),
    ],
)
def test_a_title(name, title):
    assert figure_title(name) == title


def test_a_users_own_page_is_left_alone(tmp_path):
    assert is_ours(tmp_path / "gallery.md") and is_ours(ROOT / "docs/gallery.md")
    (tmp_path / "gallery.md").write_text("# My pictures\n")
    assert not is_ours(tmp_path / "gallery.md")
