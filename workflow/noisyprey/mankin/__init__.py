"""The mean field of many prey populations whose crowding switches at random, under one ratio-dependent predator.

    dXᵢ/dt = Xᵢ·[r(u) − γ(1 + aZᵢ)Xᵢᶜ],    dy/dt = y·G(u),    u = mean(X)/y,

with independent telegraph noises Zᵢ = ±1 (Mankin, Sauga, Laas and Soika, 2007). A model states this for one prey
population, where u = X/y. `form` reads r, G and the constants from it, and refuses any other model.
"""
