# What the plant earns and spends in each year.
section: {en: Costs and revenues of a year, it: Costi e benefici annui}
source: RSE, SMART Mini-Idro manual, sections 4.5.2 and 4.5.3

axes:
  energy_source:
    only: hydro
    label: {en: Source of energy, it: Fonte di energia}

slots:
  incentive:
    default: no-incentive
    label: {en: Incentive, it: Incentivo}
    description: docs/rule-sets.md lists the names that a rule set may use.
    provides:
      incentive_revenue:
        unit: EUR
        over: year
        label: {en: Revenue from the incentive, it: Ricavi da incentivo}
      withdrawn_energy:
        unit: MWh
        over: year
        label: {en: Energy paid by a tariff and not sold on the market, it: Energia ritirata a tariffa}

inputs:
  maintenance_share:
    unit: "%"
    min: 0
    label: {en: Yearly running cost as a share of the capital cost, it: Gestione e manutenzione}
    description: {en: Usually 2 to 5 %., it: Di solito tra 2 e 5 %.}
  concession_fee:
    unit: EUR/kW/year
    min: 0
    label: {en: Fees and taxes on the nominal power, it: Tasse e canoni}
    description: {en: Set by the region or province., it: Stabiliti dalla regione o dalla provincia.}
  energy_price:
    unit: EUR/MWh
    label: {en: Price at which energy is sold, it: Prezzo di cessione dell'energia}

nodes:
  maintenance_cost:
    unit: EUR
    formula: maintenance_share * capital_cost
    label: {en: Running and maintenance, it: Spese di gestione e manutenzione}
    source: RSE, SMART Mini-Idro manual, eq. 19
  concession_cost:
    unit: EUR
    formula: concession_fee * nominal_power * 1 [year]
    label: {en: Fees and taxes, it: Spese per tasse e canoni}
    source: RSE, SMART Mini-Idro manual, eq. 20
  annual_cost:
    unit: EUR
    formula: maintenance_cost + concession_cost
    label: {en: Yearly cost, it: Costo annuo}
    source: RSE, SMART Mini-Idro manual, eq. 21
  electricity_revenue:
    unit: EUR
    formula: annual_energy * energy_price
    label: {en: Yearly sale of energy, it: Vendita annua di energia}
  eligible_energy:
    unit: MWh
    over: [energy_source, year]
    formula: annual_energy
    label: {en: Energy that an incentive may reward, it: Energia incentivabile}
  market_price:
    unit: EUR/MWh
    over: year
    formula: energy_price
    label: {en: Market price of energy, it: Prezzo di mercato dell'energia}
  escalation_years:
    over: year
    formula: operating_year - 1
    label: {en: Years over which prices have risen, it: Anni di aumento dei prezzi}
  first_year_incentive:
    unit: EUR
    formula: first(incentive_revenue)
    label: {en: Incentive in the first year, it: Incentivo del primo anno}
  revenue:
    unit: EUR
    over: year
    formula: electricity_revenue - withdrawn_energy * market_price + incentive_revenue
    label: {en: Revenue, it: Benefici}
  net_cash_flow:
    unit: EUR
    over: year
    formula: revenue - annual_cost
    label: {en: Net cash flow, it: Flusso di cassa netto}
    source: RSE, SMART Mini-Idro manual, eq. 22
