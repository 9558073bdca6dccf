# %% [markdown]
# # Mankin, Sauga, Laas and Soika (2007): cycles that noise creates
#
# Many prey populations $X_i$ share one predator $y$. The crowding of each jumps between two levels under its own
# telegraph noise $Z_i = \pm 1$, whose correlation decays at the rate $\nu$:
#
# $$\dot X_i = X_i\Big[1 - \gamma(1 + a_0 Z_i)X_i - \frac{\alpha}{u + b}\Big], \qquad
#   \dot y = \beta y\Big[\frac{u}{u + b} - s\Big], \qquad u = \frac{\langle X\rangle}{y}.$$
#
# Without noise the community is stable. We take the case of the paper's Figs. 2 and 3.

# %%
import matplotlib.pyplot as plt

import noisyprey

paper = noisyprey.load("mankin2007")
case = paper.case("cycle")
print(case)

# %% [markdown]
# ## The key calculation
#
# If the predator is slow, the prey always have their stationary law, and their mean traces an isocline. Strong noise
# folds it, and the community then jumps between its two stable pieces: a relaxation cycle.

# %%
onset = case.analyse("fold_onset", vary="a0_squared", between=(0.5, 0.999)).numbers
reduced = case.analyse("relaxation")
print(f"folds need a₀² above {onset['at']:.4f}")
print(f"period {reduced.numbers['period']:.1f}, and the predator lags by {reduced.numbers['lag']:.1f}")

# %% [markdown]
# These are the paper's numbers, which it gives for that limit. How near to it is $\beta = 0.01$? The master equation
# follows the prey's whole distribution, and does not assume that it is stationary.

# %%
full = case.analyse("master_equation")

figure, panels = plt.subplots(1, 2, figsize=(9, 3.4), layout="constrained", sharey=True)
for axes, result, title in zip(panels, (reduced, full), ("the paper's reduction", "the full model"), strict=True):
    result.tables["cycle"].plot(x="t", y=["X", "y"], label=["mean prey", "predator"], style=["-", "--"], ax=axes)
    axes.set(xlabel="time", title=f"{title}: period {result.numbers['period']:.0f}")
plt.show()

# %% [markdown]
# ## Change one parameter
#
# The cycle is real, but its period is not the reduction's. Lower `beta`, and watch the two draw together.

# %%
beta = 0.002

mine = case.at(beta=beta)
print(f"the full model's period is {mine.value('master_equation.period/relaxation.period'):.2f} times the reduction's")
