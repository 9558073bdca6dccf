"""The analyses of this model, as in `noisyprey.keys`."""
