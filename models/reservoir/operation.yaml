section: {en: Costs and revenues of a year, it: Costi e benefici annui}
source: Castrola feasibility study, section 7.2
include: [../common/hydro-finance.yaml]

inputs:
  capital_cost:
    unit: EUR
    min: 0
    label: {en: Capital cost, it: Investimento iniziale}
  energy_price:
    unit: EUR/MWh
    label: {en: Price at which energy is sold, it: Prezzo di cessione dell'energia}
