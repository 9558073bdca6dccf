"""Judge a paper's claims, and write the verdicts."""
