# The charts of the report.
charts:
  cost_of_parts:
    title: {en: "Cost of each part, as paid", it: "Costo di ogni parte, come pagato"}
    kind: breakdown
    y: item_construction_cost
  construction_payments:
    title: {en: Payments for construction, it: Spese durante la costruzione}
    when: count(construction_outlay > 0) > 1
    kind: bars
    y: construction_outlay
  energy_by_band:
    title: {en: Electricity by time band, it: Energia elettrica per fascia oraria}
    kind: breakdown
    y: band_energy
  revenue_sources:
    title: {en: Revenue, it: Entrate}
    kind: stacked_bars
    y: [yearly_electricity_revenue, yearly_heat_revenue, yearly_cold_revenue, yearly_incentives]
  operating_costs:
    title: {en: Operating cost, it: Uscite}
    kind: stacked_bars
    y: [yearly_maintenance_cost, yearly_fuel_cost, yearly_externality_cost]
  cash_flows:
    title: {en: "Cash flows, with the investment", it: "Flussi di cassa, con l'investimento"}
    kind: bars
    y: project_cash_flow
  cumulative_margin:
    title: {en: Cumulative margin, it: Margine cumulato}
    y: discounted_balance
