"""This model's figures, as in `noisyprey.drawing.kinds`."""
