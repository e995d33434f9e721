section: {en: Financial analysis, it: Analisi finanziaria}
source: Metelli and Tolu, ENEA RT/2016/4, 5.5.2
include: [../common/discounted-indicators.yaml]

axes:
  project_time:
    from: construction_start
    to: max(last(escalation_years), last(grant_time))
    step: payment_interval
    label: {en: Years from now to a cash flow, it: Anni da oggi a un flusso di cassa}

nodes:
  net_cash_flow:
    unit: EUR
    over: year
    aliases: [FCN]
    formula: >-
      actual_net_cash_flow if given(actual_net_cash_flow)
      else operating_cash_flow + vat_recovered - loan_instalment - yearly_tax
    label: {en: Net cash flow, it: Flusso di cassa netto}
    source: Metelli and Tolu, ENEA RT/2016/4, eq. 91
  plain_discount_factor:
    over: year
    formula: worth_at(escalation_years, real_discount_rate)
    label: {en: Discount factor without the premium, it: Fattore di attualizzazione senza maggiorazione}
    source: Metelli and Tolu, ENEA RT/2016/4, eq. 94
  equity_discount_factor:
    over: year
    formula: >-
      plain_discount_factor if year_is_past or equity_premium == 0
      else worth_at(escalation_years, real_discount_rate + equity_premium)
    label: {en: Discount factor with the premium, it: Fattore di attualizzazione con la maggiorazione}
    source: Metelli and Tolu, ENEA RT/2016/4, eq. 93
  equity_is_repaid:
    type: boolean
    over: year
    formula: >-
      cumsum(1 if cumsum(net_cash_flow * equity_discount_factor) >= discounted_investment else 0) > 0
    label: {en: The investment has been paid back, it: L'investimento è stato recuperato}
    source: Metelli and Tolu, ENEA RT/2016/4, 5.4.7.2
  discount_factor:
    over: year
    formula: >-
      plain_discount_factor if prev(equity_is_repaid, discounted_investment <= 0)
      else equity_discount_factor
    label: {en: Discount factor, it: Fattore di attualizzazione}
    source: Metelli and Tolu, ENEA RT/2016/4, 5.4.7.2
  cumulative_discounted_cash_flow:
    unit: EUR
    formula: sum(discounted_cash_flow)
    label: {en: Discounted cash flows of the whole life, it: Flusso di cassa cumulativo attualizzato}
    source: Metelli and Tolu, ENEA RT/2016/4, Fig. 103
  profitability_index:
    aliases: [PI]
    formula: >-
      cumulative_discounted_cash_flow / discounted_investment if discounted_investment > 0
      else undefined("the owner invests nothing")
    label: {en: Profitability index, it: Indice di profittabilità}
    source: Metelli and Tolu, ENEA RT/2016/4, eq. 98
  break_even_grant:
    unit: "%"
    formula: >-
      0 if net_present_value >= 0
      else -net_present_value / discounted_investment if discounted_investment > 0
      else undefined("the owner invests nothing")
    label:
      en: Grant needed, on the discounted investment
      it: Fondo perduto necessario, sull'investimento attualizzato
    description:
      en: The guide's estimate. For the grant_share at which NPV is zero, use calcgraph seek.
      it: La stima della guida. Per la grant_share che azzera il VAN, usare calcgraph seek.
    source: Metelli and Tolu, ENEA RT/2016/4, eq. 97
  project_cash_flow:
    unit: EUR
    over: project_time
    formula: >-
      sum_by(early_loan_flow - construction_outlay * (1 + applied_vat_rate), payment_time, project_time)
      + sum_by(grant_instalment, grant_time, project_time)
      + sum_by(net_cash_flow, escalation_years, project_time)
    label: {en: The owner's cash flows with the investment, it: Flussi di cassa con l'investimento}
    source: Metelli and Tolu, ENEA RT/2016/4, 5.5.2.3
  real_irr:
    unit: "%"
    formula: (1 + irr(project_cash_flow / price_level_at(project_time))) ^ (1 / payment_interval) - 1
    label: {en: Real internal rate of return, it: Tasso interno di rendimento reale}
    source: Metelli and Tolu, ENEA RT/2016/4, 5.5.2.3.1
  internal_rate_of_return:
    unit: "%"
    aliases: [IRR, TIR]
    formula: (1 + real_irr) * (1 + inflation) - 1
    label: {en: Internal rate of return, it: Tasso interno di rendimento}
    source: Metelli and Tolu, ENEA RT/2016/4, 5.5.2.3.1 and eq. 42
  owner_cost_today:
    unit: EUR
    formula: >-
      sum(sum(item_outlay_today, item) / price_level_at(min(0, payment_time)))
      - sum(net_grant_instalment / price_level_at(grant_time))
    label: {en: "Construction cost less the grant, at today's prices", it: Costo a carico a oggi}
    source: Metelli and Tolu, ENEA RT/2016/4, eq. 103 to 105
  operating_cash_flow_today:
    unit: EUR
    over: year
    formula: >-
      operating_cash_flow / price_level_at(escalation_years) if year_is_past
      else electricity_sales_today + incentive_revenue_today + white_certificate_income_today
      + (heat_revenue + cold_revenue - fuel_cost - externality_cost) * production_ramp
      - maintenance_today
    label: {en: Operating cash flow at today's prices, it: Flusso operativo lordo alla data attuale}
    source: Metelli and Tolu, ENEA RT/2016/4, eq. 106 and Fig. 111
  simple_payback:
    unit: year
    aliases: [PBP]
    formula: >-
      1 [year] * max(owner_cost_today, 0) / mean(operating_cash_flow_today)
      if mean(operating_cash_flow_today) > 0 else undefined("the plant runs at a loss")
    label: {en: Simple payback, it: Tempo di recupero}
    source: Metelli and Tolu, ENEA RT/2016/4, eq. 102 and 111
