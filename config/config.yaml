# What the papers are about, as the report's opening sentence.
subject: >-
  Five papers ask what a randomly varying environment does to predators and their prey: whether noise upsets a stable
  balance, or makes the populations cycle. We rebuilt their figures from their equations, and checked what they claim.

# The root of every random stream.
seed: 0

# pdf, png or svg. PNG is always written, since the report shows it.
formats: [pdf, png]

sizes:
  # A factor on the paths of every ensemble: 100 asks for a hundred times as many.
  paths: 1
  # The path-steps that one job takes on. Larger ensembles and sweeps are split; the digits do not change.
  shard: 2e9

limits:
  # The most path-steps that one analysis or figure may ask for.
  work: 1e12
