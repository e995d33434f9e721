# The charts of hydro-finance.yaml, and the series that only they need.
section: {en: Financial analysis, it: Analisi finanziaria}

nodes:
  market_sales:
    unit: EUR
    over: year
    formula: revenue - incentive_revenue
    label: {en: Sales on the market, it: Vendite sul mercato}
    source: The revenue that no incentive pays

charts:
  cash_flows:
    title: {en: "Cash flows, with the investment", it: "Flussi di cassa, con l'investimento"}
    kind: bars
    y: project_cash_flow
  cumulative_margin:
    title: {en: Cumulative margin, it: Margine cumulato}
    y: [discounted_balance, undiscounted_balance]
  revenue_sources:
    title: {en: Where the revenue comes from, it: Provenienza dei ricavi}
    kind: stacked_bars
    y: [market_sales, incentive_revenue]
  revenue_uses:
    title: {en: Where the revenue goes, it: Destinazione dei ricavi}
    kind: stacked_bars
    y: [operating_cost, loan_instalment, tax_paid, net_cash_flow]
