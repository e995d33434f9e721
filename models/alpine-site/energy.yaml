# The turbine, and the energy that the plant delivers.
section: {en: Energy, it: Energia}
source: Garegnani et al., Applied Energy (2018), section 3
include: [../common/turbine-types.yaml]

inputs:
  gearbox_efficiency:
    unit: "%"
    above: 0
    max: 100
    default: 100
    label: {en: Efficiency of the shaft and gearbox, it: Rendimento di albero e moltiplicatore}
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
      turbine_efficiency * gearbox_efficiency * generator_efficiency * transformer_efficiency
    label: {en: Efficiency of the whole plant, it: Rendimento globale dell'impianto}

nodes:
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
