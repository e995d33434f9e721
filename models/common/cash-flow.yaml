# The years of a project and its discounted indicators. The model that includes this file defines
# capital_cost, which is spent at time 0, and net_cash_flow, which falls at the end of each year.
section: {en: Financial analysis, it: Analisi finanziaria}
source: RSE, SMART Mini-Idro manual, section 4.5.4

axes:
  year:
    from: first_operating_year
    to: first_operating_year + project_life / 1 [year] - 1
    label: {en: Years since the investment, it: Anni dall'investimento}

inputs:
  discount_rate:
    unit: "%"
    above: -100
    label: {en: Discount rate, it: Tasso di attualizzazione}
    source: RSE, SMART Mini-Idro manual, section 4.5.1
  project_life:
    unit: year
    min: 1
    max: 200
    whole: true
    default: 30
    label: {en: Years of operation, it: Vita di progetto}
    source: RSE, SMART Mini-Idro manual, section 4.5.1
  first_operating_year:
    min: 0
    max: 100
    whole: true
    default: 1
    label: {en: Year of the first cash flow, it: Anno del primo flusso di cassa}
    source: RSE, SMART Mini-Idro manual, eq. 22

nodes:
  operating_year:
    over: year
    formula: year - first_operating_year + 1
    label: {en: Year of operation, it: Anno di esercizio}
  discount_factor:
    over: year
    formula: (1 + discount_rate) ^ -year
    label: {en: Discount factor, it: Fattore di attualizzazione}
    source: RSE, SMART Mini-Idro manual, eq. 22
  discounted_cash_flow:
    unit: EUR
    over: year
    formula: net_cash_flow * discount_factor
    label: {en: Discounted cash flow, it: Flusso di cassa attualizzato}
    source: RSE, SMART Mini-Idro manual, eq. 22
  discounted_balance:
    unit: EUR
    over: year
    formula: cumsum(discounted_cash_flow) - capital_cost
    label: {en: "Discounted cash flows so far, less the investment", it: Saldo attualizzato}
    source: RSE, SMART Mini-Idro manual, eq. 25
  net_present_value:
    unit: EUR
    aliases: [NPV, VAN]
    formula: sum(discounted_cash_flow) - capital_cost
    label: {en: Net present value, it: Valore attuale netto}
    source: RSE, SMART Mini-Idro manual, eq. 23
  internal_rate_of_return:
    unit: "%"
    aliases: [IRR, TIR]
    formula: irr(net_cash_flow, capital_cost)
    label: {en: Internal rate of return, it: Tasso interno di rendimento}
    source: RSE, SMART Mini-Idro manual, eq. 23, solved for the rate
  payback_year:
    formula: >-
      min(year if discounted_balance >= 0 else last(year)) if any(discounted_balance >= 0)
      else undefined("the investment is not paid back within the project's life")
    label: {en: Year in which the investment is paid back, it: Anno del pareggio}
    source: RSE, SMART Mini-Idro manual, eq. 25
  discounted_payback:
    unit: year
    # Interpolated within the year, as the manual's figures are.
    formula: >-
      1 [year] * max(0, payback_year - at(discounted_balance / discounted_cash_flow, payback_year))
      if capital_cost > 0 else 0
    label: {en: Discounted payback, it: Periodo di pareggio attualizzato}
    source: RSE, SMART Mini-Idro manual, eq. 25

checks:
  - when: any(discounted_balance >= 0) and capital_cost > 0
    require: net_present_value >= 0
    level: warning
    message:
      en: The investment is paid back, but later losses undo it.
      it: L'investimento si ripaga, ma le perdite successive annullano il pareggio.
