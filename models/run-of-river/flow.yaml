# The river. Whatever the method, it ends as flow steps: flows with a duration each.
section: {en: Flow, it: Portata}

axes:
  duration:
    unit: "%"
    from: 0
    to: 100
    step: duration_step
    label: {en: Share of the year in which a flow is reached, it: Durata}
  flow_step:
    from: 1
    to: count(duration)
    label: {en: Flow step, it: Passo di portata}

inputs:
  flow_method:
    type: choice
    choices: [duration_curve, upper_lombardy]
    default: duration_curve
    label: {en: How the river's flows are known, it: Metodo di calcolo delle portate}
    source: RSE, SMART Mini-Idro manual, section 4.1.1
  flow_duration_curve:
    unit: m^3/s
    over: duration
    min: 0
    default_formula: regional_flow if flow_method == "upper_lombardy" else not_given()
    label: {en: Flow-duration curve, it: Curva di durata delle portate}
    description:
      en: From the highest flow to the lowest, 21 values unless duration_step is changed.
      it: Dalla portata massima alla minima, 21 valori se non si cambia duration_step.
    source: RSE, SMART Mini-Idro manual, section 4.1.1
  duration_step:
    unit: "%"
    above: 0
    max: 50
    default: 5
    label: {en: Step of the flow-duration curve, it: Passo della curva di durata}
    source: RSE, SMART Mini-Idro manual, section 4.1.1.1

nodes:
  mean_flow:
    unit: m^3/s
    aliases: [Qmedia]
    # The manual takes the plain mean of the points, although its volumes use the trapezoid rule.
    formula: mean(flow_duration_curve)
    label: {en: Mean flow, it: Portata media}
    source: RSE, SMART Mini-Idro manual, section 4.1.1.2
  river_flow:
    unit: m^3/s
    over: flow_step
    formula: at(flow_duration_curve, (flow_step - 1) * duration_step)
    label: {en: River flow, it: Portata lorda}
    source: RSE, SMART Mini-Idro manual, section 4.1.3
  step_duration:
    unit: day
    over: flow_step
    # The trapezoid rule, as weights: the two end points count for half a step.
    formula: 1 [year] * duration_step / (2 if flow_step in (1, last(flow_step)) else 1)
    label: {en: Time for which each flow lasts in a year, it: Durata annua di ogni portata}
    source: RSE, SMART Mini-Idro manual, section 4.3.3

checks:
  - require: flow_duration_curve <= prev(flow_duration_curve, flow_duration_curve)
    message:
      en: The flow-duration curve rises. Give the flows from the highest to the lowest.
      it: La curva di durata cresce. Dare le portate dalla massima alla minima.
    source: RSE, SMART Mini-Idro manual, section 4.1.1
  - when: given(flow_duration_curve)
    require: flow_method == "duration_curve"
    message:
      en: A given flow_duration_curve replaces the one of flow_method. Remove one of the two.
      it: La flow_duration_curve data sostituisce quella di flow_method. Togliere una delle due.
    source: RSE, SMART Mini-Idro manual, section 4.1.1
