"""The one way to integrate a flow, to iterate a map, to judge an orbit's fate and to step a noisy path."""
