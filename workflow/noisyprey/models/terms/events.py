"""Births, deaths and the like, of whole individuals."""

from noisyprey.models.terms.leap import Leap


class Events(Leap):
    """One kind of event. The model's drift is the mean of all kinds, and a path is made of the events alone."""

    feature = "events"
