# Which types of turbine are built for the site's flow and head.
section: {en: Turbine, it: Turbina}
source: Garegnani et al., Applied Energy (2018), the ranges by which r.green.hydro selects

axes:
  turbine_type:
    labels: [screw, cross_flow, francis, mini_francis, kaplan, mini_kaplan, pelton, mini_pelton,
             micro_pelton]
    label: {en: Type of turbine, it: Tipo di turbina}

parameters:
  type_lowest_flow:
    unit: m^3/s
    over: turbine_type
    values: {screw: 0.2, cross_flow: 1, francis: 0.4, mini_francis: 0.2, kaplan: 2, mini_kaplan: 1,
             pelton: 0.02, mini_pelton: 0.004, micro_pelton: 0.002}
    label: {en: Lowest design flow, it: Minima portata di progetto}
  type_highest_flow:
    unit: m^3/s
    over: turbine_type
    values: {screw: 5.5, cross_flow: 10, francis: 100, mini_francis: 3, kaplan: 900,
             mini_kaplan: 10, pelton: 80, mini_pelton: 1, micro_pelton: 0.04}
    label: {en: Highest design flow, it: Massima portata di progetto}
  type_lowest_head:
    unit: m
    over: turbine_type
    values: {screw: 0, cross_flow: 0, francis: 0.5, mini_francis: 15, kaplan: 2, mini_kaplan: 1.5,
             pelton: 50, mini_pelton: 50, micro_pelton: 30}
    label: {en: Lowest head, it: Salto minimo}
  type_highest_head:
    unit: m
    over: turbine_type
    values: {screw: 10, cross_flow: 60, francis: 600, mini_francis: 100, kaplan: 80,
             mini_kaplan: 10.5, pelton: 1800, mini_pelton: 500, micro_pelton: 100}
    label: {en: Highest head, it: Salto massimo}

nodes:
  suits_site:
    type: boolean
    over: turbine_type
    formula: >-
      type_lowest_flow <= design_flow <= type_highest_flow
      and type_lowest_head <= net_head <= type_highest_head
    label: {en: The type suits the site, it: Il tipo è adatto al sito}
  is_chosen_type:
    type: boolean
    over: turbine_type
    # A propeller takes Kaplan's range. None is published for Turgo.
    formula: >-
      turbine_type in ("pelton", "mini_pelton", "micro_pelton")
      if turbine in ("pelton", "pelton_formula")
      else turbine_type in ("francis", "mini_francis") if turbine == "francis"
      else turbine_type in ("kaplan", "mini_kaplan") if turbine in ("kaplan", "propeller")
      else turbine_type == "cross_flow" and turbine == "cross_flow"
    label: {en: The chosen turbine is of this type, it: La turbina scelta è di questo tipo}

checks:
  - when: any(is_chosen_type) and net_head > 0
    require: any(is_chosen_type and suits_site)
    level: warning
    message:
      en: This turbine is not usually built for such a flow and head; suits_site lists those that are.
      it: Questa turbina non è usuale per tali portata e salto; suits_site elenca quelle adatte.
