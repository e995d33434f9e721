# The schedule of loan.yaml. The model defines instalment_number, loan_instalment and loan_interest.
section: {en: Loan and taxes, it: Mutuo e imposte}

nodes:
  repaid_principal:
    unit: EUR
    over: year
    formula: loan_instalment - loan_interest
    label: {en: Principal repaid, it: Quota capitale}
    source: The instalment less its interest
  remaining_debt:
    unit: EUR
    over: year
    formula: debt_after(clip(instalment_number, 0, instalment_count)) if loan_share > 0 else 0
    label: {en: Debt at the end of the year, it: Debito residuo a fine anno}
    source: The loan less the principal repaid

charts:
  loan_schedule:
    title: {en: Loan schedule, it: Piano di ammortamento del mutuo}
    when: loan_share > 0
    where: instalment_number <= instalment_count
    kind: stacked_bars
    y: [repaid_principal, loan_interest]
    right: remaining_debt
