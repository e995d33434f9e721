section: {en: Costs and revenues of a year, it: Costi e benefici annui}
source: RSE, SMART Mini-Idro manual, section 4.5.3

inputs:
  energy_price:
    unit: EUR/MWh
    label: {en: Price at which energy is sold, it: Prezzo di cessione dell'energia}

checks:
  - when: given(energy_price)
    require: given(concession_fee)
    level: warning
    message:
      en: No fee is counted on the nominal power. Give concession_fee, even if it is zero.
      it: Nessun canone è conteggiato sulla potenza nominale. Dare concession_fee, anche se nullo.
    source: RSE, SMART Mini-Idro manual, eq. 20
