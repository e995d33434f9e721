# How the model differs from its publication.
differences:
  - >-
    The factor of eq. 14 is the annuity plus one, 20.60 at 3 % over 30 years: 31 revenues, the first
    at time 0. Here: the ordinary annuity, 19.60. The scenario `as-printed` of `mountain-site` has
    the paper's.
  - >-
    Table 4 prints the values of land per m². Here: they are per hectare.
  - >-
    Eq. 10 lacks the brackets of the logarithm. Here: Colebrook's formula, with them.
  - >-
    The factor on the tributes in eq. 18 is no annuity. Here: the ordinary annuity over the
    project's life.
  - >-
    Eq. 19 can be negative, and is so for any land without timber. Here: it applies only where there
    is timber, and is never below zero.
  - >-
    Eq. 13 and 15 leave open whether the installed power includes the efficiency. Here: it does, and
    the efficiency is applied once.
  - >-
    The basin's altitude in eq. 24 is 0.9 × highest + lowest, which can lie above the summit. Here:
    its mean elevation. A negative result is taken as no flow.
  - >-
    The grid connection, the penstock's roughness and the local losses have no figures. Here: those
    of the authors' program.
