"""The numbers in the docs are those of tests/reference, which `./reproduce verify` holds to the results."""

import re
from collections import Counter

import pytest
import yaml

from noisyprey.claims.summary import WEIGHTS
from noisyprey.claims.verdicts import VERDICTS
from noisyprey.reader.loading import load_paper
from noisyprey.reader.printed import read_printed
from support import ROOT

PAPERS = sorted(path.stem for path in (ROOT / "config" / "papers").glob("*.yaml"))
README = (ROOT / "README.md").read_text(encoding="utf-8")
FINDINGS = (ROOT / "docs" / "findings.md").read_text(encoding="utf-8")
TAGGED = re.compile(r"(−?\d[\d.,]*)(%?)<!--([\w.-]+)-->")


def frozen(paper):
    return yaml.load((ROOT / "tests" / "reference" / f"{paper}.yaml").read_bytes(), yaml.CSafeLoader)["entries"]


def drifted(text, entries):
    """The tags whose number is not the computed one, to the digits shown."""
    for digits, per_cent, name in TAGGED.findall(text):
        claim = entries.get(f"claims/{name}")
        value = claim["computed"] if claim else entries[f"measurements/{name}"]
        if not read_printed(digits.replace(",", "")).agrees(value * (100 if per_cent else 1)):
            yield f"{name} is {value}, not {digits}{per_cent}"


@pytest.mark.parametrize("paper", PAPERS)
def test_the_findings(paper):
    (section,) = [part for part in FINDINGS.split("\n## ") if f"config/papers/{paper}.yaml" in part]
    assert len(TAGGED.findall(section)) == section.count("<!--") >= 5
    assert list(drifted(section, frozen(paper))) == []


def test_a_drift_is_noticed():
    entries = {"measurements/rate": -0.3456, "claims/share": {"computed": 0.07}}
    assert list(drifted("−0.346<!--rate--> and 7%<!--share-->", entries)) == []
    assert len(list(drifted("−0.345<!--rate--> and 7.1%<!--share-->", entries))) == 2


def counts(paper):
    """The causes by weight, the paper's own claims by verdict, and ours by role."""
    file, entries = load_paper(ROOT / "config" / "papers" / f"{paper}.yaml").file, frozen(paper)
    verdicts = {name: entries[f"claims/{name}"]["verdict"] for name in file.claims}
    assert "failed" not in verdicts.values()
    found = Counter(verdicts[name] if claim.role == "paper" else claim.role for name, claim in file.claims.items())
    return found + Counter(cause.weight for cause in file.causes.values())


def test_the_readmes_counts_of_causes_and_verdicts():
    rows = {paper: counts(paper) for paper in PAPERS}
    total = rows["All"] = sum(rows.values(), Counter())
    for paper, count in rows.items():
        row = "".join(f" {count[column]} |" for column in (*WEIGHTS, *VERDICTS[:3]))
        assert re.search(rf"^\|.*{paper}.*\|{re.escape(row)}$", README, re.M), f"{paper}: {row}"
    assert f"{total['explanation']} explanations and {total['self-check']} self-checks" in " ".join(README.split())
