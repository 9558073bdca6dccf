"""The settings of this model's figures, as in `noisyprey.kinds`."""
