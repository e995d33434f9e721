# The turbine, and the energy that the plant delivers.
section: {en: Energy, it: Energia}
source: Garegnani et al., Applied Energy (2018), section 3

slots:
  turbines:
    default: r-green-turbines
    label: {en: Table of turbines, it: Tabella delle turbine}
    description: A rule set defines the axis turbine_type, and each of these figures along it.
    provides:
      type_lowest_flow: {unit: m^3/s, over: turbine_type}
      type_highest_flow: {unit: m^3/s, over: turbine_type}
      type_lowest_head: {unit: m, over: turbine_type}
      type_highest_head: {unit: m, over: turbine_type}
      type_efficiency: {unit: "%", over: turbine_type}

inputs:
  shaft_efficiency:
    unit: "%"
    above: 0
    max: 100
    default: 100
    label: {en: Efficiency of the shaft, it: Rendimento dell'albero}
  generator_efficiency:
    unit: "%"
    above: 0
    max: 100
    default: 96
    label: {en: Efficiency of the generator, it: Rendimento del generatore}
  transformer_efficiency:
    unit: "%"
    above: 0
    max: 100
    default: 99
    label: {en: Efficiency of the transformer, it: Rendimento del trasformatore}
  plant_efficiency:
    unit: "%"
    above: 0
    max: 100
    default_formula: >-
      turbine_efficiency * shaft_efficiency * generator_efficiency * transformer_efficiency
    label: {en: Efficiency of the whole plant, it: Rendimento globale dell'impianto}

nodes:
  suits_site:
    type: boolean
    over: turbine_type
    formula: >-
      type_lowest_flow <= design_flow <= type_highest_flow
      and type_lowest_head <= net_head <= type_highest_head
    label: {en: The type suits the site, it: Il tipo è adatto al sito}
  turbine_efficiency:
    unit: "%"
    formula: >-
      max(type_efficiency if suits_site else 0) if any(suits_site)
      else undefined("no turbine of the table suits this flow and head")
    label: {en: Efficiency of the best turbine that suits, it: Rendimento della migliore turbina adatta}
  best_type_so_far:
    type: choice
    over: turbine_type
    formula: >-
      turbine_type if type_efficiency == turbine_efficiency and suits_site
      else prev(best_type_so_far, first(turbine_type))
    label: {en: Best type down to this row of the table, it: Tipo migliore fino a questa riga}
  turbine:
    type: choice
    formula: >-
      last(best_type_so_far) if any(suits_site)
      else undefined("no turbine of the table suits this flow and head")
    label: {en: Turbine, it: Turbina}
  installed_power:
    unit: kW
    formula: plant_efficiency * water_specific_weight * design_flow * net_head
    label: {en: Installed electric power, it: Potenza elettrica installata}
    source: Garegnani et al., Applied Energy (2018), eq. 13
  annual_energy:
    unit: MWh
    formula: full_load_hours * installed_power
    label: {en: Yearly energy, it: Energia annua}
    source: Garegnani et al., Applied Energy (2018), eq. 13
