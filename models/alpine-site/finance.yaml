# Equal yearly amounts, from a year after the investment. The rule set of costs holds the rate and
# the life, which common/cash-flow.yaml would ask of every case.
section: {en: Financial analysis, it: Analisi finanziaria}
source: Garegnani et al., Applied Energy (2018), eq. 14, with the first revenue after a year
include: [../common/discounted-indicators.yaml]

axes:
  year:
    from: 1
    to: project_life / 1 [year]
    label: {en: Years since the investment, it: Anni dall'investimento}
  project_year:
    from: 0
    to: last(year)
    label: {en: "Years since the investment, its own included", it: "Anni dall'investimento, compreso il suo"}

inputs:
  energy_price:
    unit: EUR/kWh
    min: 0
    label: {en: Price of the energy, it: Prezzo dell'energia}
    source: Garegnani et al., Applied Energy (2018), eq. 15
  annual_subsidy:
    unit: EUR
    min: 0
    default: 0
    label: {en: Yearly subsidy, it: Contributo annuo}
    source: Garegnani et al., Applied Energy (2018), eq. 15

nodes:
  annual_revenue:
    unit: EUR
    formula: annual_energy * energy_price + annual_subsidy
    label: {en: Yearly revenue, it: Ricavo annuo}
    source: Garegnani et al., Applied Energy (2018), eq. 15
  net_cash_flow:
    unit: EUR
    over: year
    formula: annual_revenue - annual_cost
    label: {en: Net cash flow, it: Flusso di cassa netto}
  discount_factor:
    over: year
    formula: (1 + discount_rate) ^ -year
    label: {en: Discount factor, it: Fattore di attualizzazione}
  annuity_factor:
    formula: sum(discount_factor)
    label: {en: Present value of one euro a year, it: Valore attuale di un euro all'anno}
  discounted_investment:
    unit: EUR
    formula: capital_cost
    label: {en: Investment at time 0, it: Investimento al tempo 0}
  project_cash_flow:
    unit: EUR
    over: project_year
    formula: annual_revenue - annual_cost if project_year > 0 else -discounted_investment
    label: {en: Cash flows with the investment, it: Flussi di cassa con l'investimento}
  internal_rate_of_return:
    unit: "%"
    aliases: [IRR, TIR]
    formula: irr(project_cash_flow)
    label: {en: Internal rate of return, it: Tasso interno di rendimento}
    source: Garegnani et al., Applied Energy (2018), eq. 14, solved for the rate
