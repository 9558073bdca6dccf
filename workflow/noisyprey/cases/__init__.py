"""A model with its parameters and analyses, and what the options of analyses and figures are built from."""
