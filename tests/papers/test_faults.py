"""Small models on which a checker easily goes wrong. Each file's comment says where its right values come from."""

import pytest

from support import DATA, claims_of

# A step that is too long for its noise, and the sign of a coefficient that is zero.
MAY_BE_REFUSED = {"fast-colour", "zero-coefficient"}


@pytest.mark.parametrize("path", sorted((DATA / "faults").glob("*.yaml")), ids=lambda path: path.stem)
@pytest.mark.slow
def test_each_claim_is_reproduced(path):
    claims = claims_of(path)
    assert claims
    for row in claims.values():
        is_refused = row.verdict == "failed" and row.computed == "" and bool(row.note)
        assert row.verdict == "reproduced" or (is_refused and path.stem in MAY_BE_REFUSED), row
