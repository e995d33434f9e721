# The unit's yearly energy balance, and the part of it that counts as cogeneration.
source: D.Lgs. 20/2007, Annex II
status: primary

axes:
  car_fuel: {from_data: labels, label: {en: Category of fuel, it: Categoria di combustibile}}

parameters:
  legal_efficiency_threshold:
    unit: "%"
    by: car_technology
    values:
      - {key: [combined_cycle, extraction_steam_turbine], value: 80}
      - key: [back_pressure_steam_turbine, gas_turbine, combustion_engine, microturbine,
              stirling_engine, fuel_cell]
        value: 75
    otherwise: >-
      refuse("the decree states no threshold for this technology: give car_efficiency_threshold")
    source: D.Lgs. 20/2007, Annex II, point 2
    label: {en: Threshold in the decree, it: Soglia fissata dal decreto}
  default_power_to_heat_ratio:
    by: car_technology
    values:
      combined_cycle: 0.95
      back_pressure_steam_turbine: 0.45
      extraction_steam_turbine: 0.45
      gas_turbine: 0.55
      combustion_engine: 0.75
    otherwise: refuse("this technology has no default ratio; give car_power_to_heat_ratio")
    source: Directive 2004/8/EC, Annex II, as transposed in Spain's royal decree of 11 May 2007
    status: secondary
    label: {en: Default ratio of power to heat, it: Rapporto energia/calore di base}

inputs:
  car_technology:
    type: choice
    choices: [combined_cycle, back_pressure_steam_turbine, extraction_steam_turbine, gas_turbine,
              combustion_engine, microturbine, stirling_engine, fuel_cell, steam_engine,
              organic_rankine_cycle, other]
    source: Directive 2004/8/EC, Annex I, as transposed in Spain's royal decree of 11 May 2007
    status: secondary
    label: {en: Technology of the unit, it: Tecnologia dell'unità}
  car_fuel_energy:
    unit: MWh
    over: car_fuel
    min: 0
    label:
      en: Fuel burned in a year, at net calorific value, without that of back-up boilers
      it: Combustibile annuo, al potere calorifico inferiore, escluse le caldaie di integrazione
  car_gross_electricity:
    unit: MWh
    above: 0
    label:
      en: Electricity of a year at the generator's terminals
      it: Energia elettrica lorda annua
  car_useful_heat:
    unit: MWh
    min: 0
    label:
      en: Useful heat of a year, with that sent to absorption chillers
      it: Calore utile annuo, compreso quello inviato agli assorbitori
  car_efficiency_threshold:
    unit: "%"
    above: 0
    max: 100
    default_formula: legal_efficiency_threshold
    label:
      en: Overall efficiency from which all electricity is cogenerated
      it: Rendimento globale dal quale tutta l'energia elettrica è cogenerata
  car_power_to_heat_ratio:
    above: 0
    default_formula: default_power_to_heat_ratio
    label:
      en: Ratio C of power to heat in full cogeneration
      it: Rapporto C tra energia elettrica e calore in piena cogenerazione
  car_power_only_efficiency:
    unit: "%"
    above: 0
    max: 100
    # Right where drawing heat costs no power. An extraction turbine does better without the draw.
    default_formula: >-
      not_given() if car_technology in ("combined_cycle", "extraction_steam_turbine")
      else car_gross_electricity / car_total_fuel
    source: Convention of calcgraph, to share the fuel between the two parts of the unit
    label:
      en: Electrical efficiency when no heat is drawn
      it: Rendimento elettrico senza prelievo di calore

nodes:
  car_total_fuel:
    unit: MWh
    formula: >-
      sum(car_fuel_energy) if sum(car_fuel_energy) > 0
      else refuse("the unit burns no fuel: check car_fuel_energy")
    label: {en: Fuel burned in a year, it: Energia di alimentazione annua}
  overall_efficiency:
    unit: "%"
    formula: (car_gross_electricity + car_useful_heat) / car_total_fuel
    source: D.Lgs. 20/2007, Annex II; Metelli and Tolu, ENEA RT/2016/4, eq. 24
    label: {en: Overall efficiency, it: Rendimento globale}
  cogenerated_electricity:
    unit: MWh
    aliases: [E_chp]
    formula: >-
      car_gross_electricity if overall_efficiency >= car_efficiency_threshold
      else min(car_useful_heat * car_power_to_heat_ratio, car_gross_electricity)
    source: D.Lgs. 20/2007, Annex II, points 2 and 3
    label: {en: Electricity from cogeneration, it: Energia elettrica da cogenerazione}
  cogenerated_share:
    unit: "%"
    formula: cogenerated_electricity / car_gross_electricity
    label: {en: Share of the electricity that is cogenerated, it: Quota elettrica cogenerata}
  cogeneration_fuel:
    unit: MWh
    aliases: [F_chp]
    formula: >-
      car_total_fuel if cogenerated_electricity == car_gross_electricity
      else car_total_fuel
      - (car_gross_electricity - cogenerated_electricity) / car_power_only_efficiency
    source: D.Lgs. 20/2007, Annex III, point 3
    label: {en: Fuel used for cogeneration, it: Combustibile usato in cogenerazione}

checks:
  - when: car_useful_heat > 0
    require: cogenerated_electricity + car_useful_heat <= cogeneration_fuel
    message:
      en: >-
        The cogenerating part gives more energy than its fuel holds. Check the balance, and give
        the unit's own car_power_to_heat_ratio and car_power_only_efficiency.
      it: >-
        La parte cogenerativa rende più energia del suo combustibile. Verificare il bilancio e
        indicare car_power_to_heat_ratio e car_power_only_efficiency propri dell'unità.
