"""Power spectra of noisy paths."""
