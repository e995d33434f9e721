# How the turbine is run: on its curves, or at a fixed flow with one step of part load.
section: {en: Turbine, it: Turbina}
source: Castrola feasibility study, section 4.4 and Table 4.2

axes:
  curve_point:
    from_data: length
    label: {en: Point of the turbine's curves, it: Punto delle curve della turbina}

inputs:
  turbine_operation:
    type: choice
    choices: [curves, fixed_flow]
    default_formula: '"curves" if given(turbine_flow_curve) else "fixed_flow"'
    label: {en: How the turbine is run, it: Funzionamento della turbina}
    source: Castrola feasibility study, sections 6.1 and 6.2
  turbine_head_curve:
    unit: m
    over: curve_point
    min: 0
    label: {en: Net heads at which the curves are given, it: Salti netti delle curve}
    description: {en: Rising or falling., it: In ordine crescente o decrescente.}
  turbine_flow_curve:
    unit: m^3/s
    over: curve_point
    above: 0
    label: {en: Flow of the turbine at each net head, it: Portata della turbina per ogni salto}
  turbine_efficiency_curve:
    unit: "%"
    over: curve_point
    min: 0
    max: 100
    label: {en: Efficiency at each net head, it: Rendimento per ogni salto}
  design_flow:
    unit: m^3/s
    aliases: [Qp]
    above: 0
    default_formula: max(turbine_flow_curve) if runs_on_curves else not_given()
    label: {en: Design flow, it: Portata di progetto}
    source: Castrola feasibility study, sections 3.4.1 and 4.2
  design_efficiency:
    unit: "%"
    above: 0
    max: 100
    label: {en: Efficiency at the fixed flow, it: Rendimento alla portata fissa}
    source: Castrola feasibility study, section 3.4.1
  part_load_flow:
    unit: m^3/s
    min: 0
    default: 0
    label: {en: Flow at part load, it: Portata parzializzata}
    description: {en: 0 for a turbine without part load., it: 0 se la turbina non parzializza.}
    source: Castrola feasibility study, section 3.4.1
  part_load_efficiency:
    unit: "%"
    above: 0
    max: 100
    label: {en: Efficiency at part load, it: Rendimento alla portata parzializzata}
    source: Castrola feasibility study, section 3.4.1
  minimum_head:
    unit: m
    min: 0
    default_formula: min(turbine_head_curve) if runs_on_curves else 0
    label: {en: Net head below which the turbine stops, it: Salto netto minimo della turbina}

functions:
  head_within_curves:
    of: {head: m}
    unit: m
    formula: clip(head, first(rising_head), last(rising_head))
    label: {en: Net head held within the curves, it: Salto netto limitato al campo delle curve}
  curve_flow_at:
    of: {head: m}
    unit: m^3/s
    formula: interp(head_within_curves(head), rising_head, rising_flow)
    label: {en: Flow on the turbine's curve, it: Portata sulla curva della turbina}
  curve_efficiency_at:
    of: {head: m}
    unit: "%"
    formula: interp(head_within_curves(head), rising_head, rising_efficiency)
    label: {en: Efficiency on the turbine's curve, it: Rendimento sulla curva della turbina}

nodes:
  runs_on_curves:
    type: boolean
    formula: turbine_operation == "curves"
    label: {en: The turbine follows its curves, it: La turbina segue le sue curve}
  curves_rise:
    type: boolean
    formula: first(turbine_head_curve) < last(turbine_head_curve)
    label: {en: The curves are given by rising head, it: Le curve sono date per salti crescenti}
  rising_head:
    unit: m
    over: curve_point
    formula: turbine_head_curve if curves_rise else reverse(turbine_head_curve)
    label: {en: "Net heads of the curves, rising", it: "Salti netti delle curve, crescenti"}
  rising_flow:
    unit: m^3/s
    over: curve_point
    formula: turbine_flow_curve if curves_rise else reverse(turbine_flow_curve)
    label: {en: Flows by rising head, it: Portate per salti crescenti}
  rising_efficiency:
    unit: "%"
    over: curve_point
    formula: turbine_efficiency_curve if curves_rise else reverse(turbine_efficiency_curve)
    label: {en: Efficiencies by rising head, it: Rendimenti per salti crescenti}
  largest_turbine_flow:
    unit: m^3/s
    formula: >-
      max(design_flow, max(turbine_flow_curve)) if runs_on_curves
      else design_flow if part_load_flow < design_flow
      else refuse("part_load_flow must be less than design_flow")
    label: {en: Largest flow of the turbine, it: Portata massima della turbina}

checks:
  - when: runs_on_curves
    require: minimum_head >= first(rising_head) and max(step_net_head) <= last(rising_head)
    level: warning
    message:
      en: The net head may leave the turbine's curves, whose end values are then held. Extend them.
      it: Il salto netto può uscire dalle curve, di cui si tengono i valori estremi. Estenderle.
  - when: runs_on_curves
    require: all(rising_flow >= prev(rising_flow, 0))
    level: warning
    message:
      en: The turbine's flow falls as the head rises, so a step may have several operating points.
      it: La portata cala al crescere del salto; un passo può avere più punti di funzionamento.
