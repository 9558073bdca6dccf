"""The mean field of many prey populations whose crowding switches at random, under one ratio-dependent predator.

    dXᵢ/dt = Xᵢ·[r(u) − γ(1 + aZᵢ)Xᵢᶜ],    dy/dt = y·G(u),    u = mean(X)/y,

with independent telegraph noises Zᵢ = ±1 (Mankin, Sauga, Laas and Soika, 2007). A model states this for one prey
population, where u = X/y. `form` reads r, G and the constants from it, and refuses any other model.
"""

from noisyprey.models.model import Model

FORMS = {
    1: "dX/dt = X·[r − γ(1 + aZ)X^c]",
    2: "dX/dt = X·[r(X/y) − γ(1 + aZ)X^c] and dy/dt = y·G(X/y), with the prey first",
}


def misfit(model: Model, size: int) -> str:
    """Why the model cannot have the form with `size` variables, as far as that shows without its parameters."""
    if model.kind != "flow" or len(model.variables) != size:
        return f"this needs a flow of the form {FORMS[size]}"
    if model.noise or [driver.kind for driver in model.drivers] != ["telegraph"]:
        return "this needs one `telegraph` noise in the model, and no other noise"
    return ""
