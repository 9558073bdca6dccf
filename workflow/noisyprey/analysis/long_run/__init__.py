"""Statistics of the long run under noise, to a stated accuracy.

A `Request` holds the options. A `Statistic` turns blocks of paths into estimates, and `Control` chooses how to run it.
"""
