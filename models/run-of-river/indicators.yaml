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
      0 if discounted_investment == 0
      else 1 [year] * discounted_investment / mean(net_cash_flow)
      if sum(net_cash_flow) >= discounted_investment
      else undefined("the investment is not paid back within the project's life")
    label: {en: Simple payback, it: Tempo di ritorno dell'investimento}
    source: RSE, SMART Mini-Idro manual, eq. 26
  discounted_cost:
    unit: EUR
    # The plant's own costs, however it is financed and taxed.
    formula: capital_cost + sum(operating_cost * discount_factor)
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
