"""The module `<kind>.py` holds `draw`, from the tables of that kind of figure to a Matplotlib Figure."""
