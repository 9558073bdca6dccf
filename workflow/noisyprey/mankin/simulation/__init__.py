"""The tables of this model's figures, as in `noisyprey.simulation`."""
