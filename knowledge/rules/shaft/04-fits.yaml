# Fits, and the radial clearance that they and heat leave.
lists:
  # ISO 5753: up to each bore, the middle of each class's range in µm.
  ball_bores_mm: [10, 18, 24, 30, 40, 50, 65, 80, 100, 120]
  ball_cn_um: [7.5, 10.5, 12.5, 12.5, 13, 14.5, 18, 20, 24, 28]
  ball_c3_um: [15.5, 18, 20.5, 20.5, 24, 27, 33, 38, 44, 51]
  ball_c4_um: [21.5, 25.5, 28, 32, 37, 40.5, 49.5, 58.5, 68.5, 79]
  roller_bores_mm: [30, 40, 50, 65, 80, 100, 120, 140, 160, 180, 200, 225, 250, 280, 315]
  roller_cn_um: [32.5, 37.5, 45, 55, 57.5, 67.5, 70, 82.5, 95, 100, 117.5, 135, 142.5, 160, 167.5]
  roller_c3_um: [47.5, 57.5, 65, 75, 82.5, 92.5, 105, 122.5, 140, 145, 167.5, 190, 202.5, 225, 237.5]
  roller_c4_um: [62.5, 72.5, 85, 95, 107.5, 122.5, 145, 167.5, 190, 195, 222.5, 250, 267.5, 295, 312.5]

facts:
  $side_shaft_class: {label: $Side shaft fit, input: true, choices: {g6: g6, h6: h6, js6: [js6, j6], k5: k5, k6: k6, m5: m5, m6: m6, n6: n6, p6: p6}}
  $side_housing_class: {label: $Side housing fit, input: true, choices: {G7: G7, H7: H7, H6: H6, JS7: [JS7, J7], K7: K7, M7: M7, N7: N7, P7: P7}}
  $side_clearance: {label: $Side clearance class, input: true, choices: {C2: C2, CN: [CN, C0, normal], C3: C3, C4: C4, C5: C5}}
  ring_difference_k: {label: Inner ring warmer than the outer by, input: true, range: [-50, 100]}
  shaft_bore_share: {label: Shaft bore over its diameter, input: true, range: [0, 0.9]}
  $side_load_share: {label: $Side load over its rating}
  $side_shaft_fit_um: {label: Mean $side shaft interference}
  $side_housing_fit_um: {label: Mean $side housing interference}
  $side_fit_loss_um: {label: $Side clearance lost to the fits}
  $side_heat_loss_um: {label: $Side clearance lost to heat}
  $side_lost_um: {label: $Side clearance lost}
  $side_cn_um: {label: Mean $side clearance in class CN}
  $side_c3_um: {label: Mean $side clearance in class C3}
  $side_c4_um: {label: Mean $side clearance in class C4}
  $side_running_clearance_um: {label: Mean $side clearance in operation}

rules:
  - id: ring-unknown
    assume: {rotating_ring: inner}
    reason: A turning shaft in a standing housing.
    source: judgement

  - id: ring-difference-unknown
    when: [{front_type: [deep_groove, cylindrical]}, {rear_type: [deep_groove, cylindrical]}]
    assume: {ring_difference_k: 5}
    reason: The housing cools better than the shaft.
    source: judgement

  - id: load-share.$side
    when: {$side_type: {known: true}}
    set: {$side_load_share: "first_known($side_equivalent_load_n / $side_used_rating_n, 0.08)"}
    reason: Light is up to 0.06 and heavy above 0.12; an unknown load is taken as normal.
    source: judgement

  - id: shaft-fit.$side
    when: {$side_type: {known: true}}
    table:
      match: [rotating_ring, $side_exponent, $side_load_share, $side_bore_mm]
      gives: [$side_shaft_class]
      rows:
        - [outer, null, null, null, g6]
        - [null, 3, null, {at_most: 17}, js6]
        - [null, 3, {at_most: 0.06}, {at_most: 100}, js6]
        - [null, 3, null, {at_most: 100}, k5]
        - [null, 3, null, null, m5]
        - [null, null, {at_most: 0.12}, {at_most: 40}, k5]
        - [null, null, {at_most: 0.06}, {at_most: 140}, k6]
        - [null, null, {at_most: 0.12}, {at_most: 100}, m5]
        - [null, null, null, {at_most: 40}, m5]
        - [null, null, null, {at_most: 65}, m6]
        - [null, null, {at_most: 0.12}, {at_most: 140}, m6]
        - [null, null, {above: 0.12}, {above: 140}, p6]
        - [null, null, null, null, n6]
    reason: The ring that turns under the load is pressed, the harder for rollers, size and load; the other has a sliding fit.
    source: [bower Effects of fitting practice, judgement for the classes]

  - id: housing-fit.$side
    when: {$side_type: {known: true}}
    table:
      match: [rotating_ring, $side_load_share]
      gives: [$side_housing_class]
      rows: [[inner, null, H7], [outer, {at_most: 0.06}, M7], [outer, {at_most: 0.12}, N7], [outer, null, P7]]
    reason: A standing outer ring may slide, which lets a ball bearing float; a turning one is pressed.
    source: [bower Effects of fitting practice, judgement for the classes]

  - id: shaft-interference.$side
    calculate: {function: fits.probable_fit, with: {size_mm: "max($side_bore_mm, 6)", tolerance_class: $side_shaft_class}, gives: {mean_um: $side_shaft_fit_um}}

  - id: housing-slides.$side
    when: {$side_housing_class: [G7, H7, H6]}
    set: {$side_housing_fit_um: 0}
    reason: This class never presses the ring.
    source: iso ISO 286

  - id: housing-interference.$side
    calculate: {function: fits.probable_fit, with: {size_mm: $side_outside_mm, tolerance_class: $side_housing_class}, gives: {mean_um: $side_housing_fit_um}}

  - id: fit-loss.$side
    when: {$side_type: [deep_groove, cylindrical]}
    calculate:
      function: fits.fit_clearance_loss
      with: {shaft_interference_um: $side_shaft_fit_um, housing_interference_um: $side_housing_fit_um}
      optional: [shaft_bore_share]
      gives: {clearance_loss_um: $side_fit_loss_um}

  - id: heat-loss.$side
    calculate: {function: rollers.clearance_loss_um, gives: $side_heat_loss_um}

  - id: clearance-lost.$side
    set: {$side_lost_um: $side_fit_loss_um + $side_heat_loss_um}
    reason: To the fits and to heat together.
    source: bower Effects of fitting practice

  - id: ball-clearances.$side
    when: {$side_type: deep_groove, $side_bore_mm: {at_most: 120}}
    set:
      $side_cn_um: interpolate(next_up($side_bore_mm, ball_bores_mm), ball_bores_mm, ball_cn_um)
      $side_c3_um: interpolate(next_up($side_bore_mm, ball_bores_mm), ball_bores_mm, ball_c3_um)
      $side_c4_um: interpolate(next_up($side_bore_mm, ball_bores_mm), ball_bores_mm, ball_c4_um)
    reason: The middle of each class.
    source: iso ISO 5753

  - id: roller-clearances.$side
    when: {$side_type: cylindrical, $side_bore_mm: {at_most: 315}}
    set:
      $side_cn_um: interpolate(next_up($side_bore_mm, roller_bores_mm), roller_bores_mm, roller_cn_um)
      $side_c3_um: interpolate(next_up($side_bore_mm, roller_bores_mm), roller_bores_mm, roller_c3_um)
      $side_c4_um: interpolate(next_up($side_bore_mm, roller_bores_mm), roller_bores_mm, roller_c4_um)
    reason: The middle of each class.
    source: iso ISO 5753

  - id: coded-clearance.$side
    set: {$side_clearance: = $side_coded_clearance}
    reason: The designation states it.
    source: judgement

  - id: clearance-choice.$side
    when: {task: recommend}
    table:
      match: [$side_lost_um]
      gives: [$side_clearance]
      rows: [[{at_most: $side_cn_um}, CN], [{at_most: $side_c3_um}, C3], [{above: $side_c3_um}, C4]]
    reason: The least class that has some clearance left, on average, once the fits and heat have taken {$side_lost_um}.
    source: [bower Effects of fitting practice, judgement]
    examples:
      A 6208 on k5 that runs warm needs C3: {given: {task: recommend, $side_type: deep_groove, $side_bore_mm: 40, $side_lost_um: 16}, expect: {$side_clearance: C3}}

  - id: running-clearance.$side
    table:
      match: [$side_clearance]
      gives: [$side_running_clearance_um]
      rows: [[CN, $side_cn_um - $side_lost_um], [C3, $side_c3_um - $side_lost_um], [C4, $side_c4_um - $side_lost_um]]
    reason: The middle of the class, less what is lost.
    source: bower Effects of fitting practice

  - id: clearance-left.$side
    when: {$side_type: [deep_groove, cylindrical]}
    check: {value: $side_running_clearance_um, at_least: 0}
    severity: warn
    topic: fit
    reason: Without clearance the bearing preloads itself as it warms.
    remedy: Use the next clearance class, or a lighter fit.
    source: [bower Effects of fitting practice, judgement]
    examples:
      A heavy fit closes normal clearance: {given: {$side_type: deep_groove, $side_bore_mm: 40, $side_clearance: CN, $side_lost_um: 25}, expect: broken}

  - id: installation
    when: {task: recommend}
    severity: note
    topic: fit
    reason: Leave the bearings wrapped until the seats are clean. Start a ring square and press on that ring, through a sleeve; never load the rolling elements or strike a ring. An oil bath for heating an open bearing stays below 121 °C. Wash only a soiled bearing, without chlorinated solvent, and do not spin it with air.
    source: bower Handling and installation
    examples:
      A new design says how to fit it: {given: {task: recommend}, expect: fires}
