section: {en: Financial analysis, it: Analisi finanziaria}

nodes:
  npv_to_capital:
    aliases: [IRA]
    formula: >-
      net_present_value / capital_cost if capital_cost > 0 else undefined("no capital is invested")
    label: {en: NPV for each euro invested, it: Indice di rendimento attualizzato}
    source: RSE, SMART Mini-Idro manual, eq. 24
  simple_payback:
    unit: year
    # The manual divides by the mean over the whole life, not by the richer first years.
    formula: >-
      1 [year] * capital_cost / mean(net_cash_flow) if sum(net_cash_flow) >= capital_cost > 0
      else 0 if capital_cost == 0
      else undefined("the investment is not paid back within the project's life")
    label: {en: Simple payback, it: Tempo di ritorno dell'investimento}
    source: RSE, SMART Mini-Idro manual, eq. 26
  discounted_cost:
    unit: EUR
    formula: capital_cost + annual_cost * sum(discount_factor)
    label: {en: Present value of all costs, it: Valore attuale dei costi}
    source: RSE, SMART Mini-Idro manual, eq. 27
  benefit_cost_ratio:
    aliases: [RBC]
    formula: >-
      sum(revenue * discount_factor) / discounted_cost if discounted_cost > 0
      else undefined("the plant costs nothing")
    label: {en: Benefit/cost ratio, it: Rapporto beneficio-costi}
    source: RSE, SMART Mini-Idro manual, eq. 27
  electricity_unit_cost:
    unit: EUR/kWh
    aliases: [LCOE]
    formula: >-
      discounted_cost / (annual_energy * sum(discount_factor)) if annual_energy > 0
      else undefined("the plant produces no energy")
    label: {en: Levelised cost of energy, it: Costo livellato dell'energia}
    source: RSE, SMART Mini-Idro manual, eq. 27, solved for the price that makes the ratio 1
inputs:
  energy_price: {unit: EUR/MWh, source: "RSE, SMART Mini-Idro manual, section 4.5.3", label: {en: Price at which energy is sold, it: Prezzo di cessione}}
