# The type and size of the two bearings, and which of them takes the thrust.
facts:
  layout:
    label: Layout
    input: true
    choices:
      balls: [two deep groove ball bearings, deep groove, ball bearings]
      roller_and_ball: [rollers at the front and a locating ball bearing at the rear]
      ball_and_roller: [a locating ball bearing at the front and rollers at the rear]
      rollers: [two opposed NJ roller bearings, cylindrical]
      tapered: [two opposed tapered roller bearings, tapered rollers]
      two_row: [a two-row tapered assembly at the front and rollers at the rear, two-row]
  mounting:
    label: Mounting
    input: true
    choices: {indirect: [indirect, back-to-back, O], direct: [direct, face-to-face, X]}
  rotating_ring: {amend: true, question: "Which ring turns?", help: "The ring that turns under the load gets the tight fit; an idler's or wheel's is the outer. If both turn, the life goes by the difference of their speeds."}
  low_noise: {amend: true, input: true}
  most_outside_mm: {label: Largest outside diameter, input: true, range: [5, 2000], aliases: [housing bore]}
  face_to_face: {label: The contact lines converge, type: boolean}
  opposed: {label: Each bearing takes the thrust one way, type: boolean}
  $side_holds: {label: Thrust that the $side bearing can hold, choices: {none: none, one_way: one way, both_ways: both ways}}
  $side_wanted_family: {label: Kind of $side bearing, type: text}
  $side_wanted_type: {label: Type of $side bearing wanted, type: text}
  wanted_elements: {label: Rolling elements wanted, choices: {steel: steel, ceramic: ceramic}}
  $side_series_points: {label: Points for the $side series}
  $side_thrust_sign: {label: Sense of the thrust that the $side bearing takes}
  layout_points: {label: Points for the layout}

rules:
  - id: bore-guide
    when: {task: recommend, bore_mm: {known: false}, front_coded_bore_mm: {known: false}}
    set: {guide_bore_mm: "clip(first_known(most_known(6 * torque_n_m ** (1 / 3), 0.4 * sqrt(most_known(radial_load_n, axial_load_n, 9.81 * weight_kg))), 30), 5, 300)"}
    empirical: true
    reason: A shaft with about 25 MPa of shear from its torque, or in usual proportion to its load. Its strength and deflection are not checked.
    source: judgement

  - id: bore-choice
    propose:
      design_bore_mm:
        - next_up(guide_bore_mm, standard_bores_mm)
        - next_up(1.15 * guide_bore_mm, standard_bores_mm)
        - next_up(1.35 * guide_bore_mm, standard_bores_mm)
        - next_up(1.6 * guide_bore_mm, standard_bores_mm)
    reason: No bore was given. The shaft needs about {guide_bore_mm}; its strength and deflection are not checked.
    source: judgement

  - id: bore-choice-wide
    when: {widened: true}
    propose:
      design_bore_mm:
        - next_up(0.6 * guide_bore_mm, standard_bores_mm)
        - next_up(0.8 * guide_bore_mm, standard_bores_mm)
        - next_up(2 * guide_bore_mm, standard_bores_mm)
        - next_up(2.6 * guide_bore_mm, standard_bores_mm)
        - next_up(3.4 * guide_bore_mm, standard_bores_mm)
    reason: No bore was given, and nothing passes near the {guide_bore_mm} that the shaft needs. Check its strength.
    source: judgement

  - id: layouts
    when: {task: recommend}
    propose: {layout: [balls, roller_and_ball, ball_and_roller, rollers, tapered, two_row]}
    reason: Balls are fastest and cheapest, cylindrical rollers carry most radial load, and tapered rollers carry thrust with it.
    source: [bower Bearing selection, judgement]

  - id: layout-make-up
    table:
      match: [layout]
      gives: [front_wanted_family, rear_wanted_family, layout_points]
      rows:
        - [balls, deep groove, deep groove, 0]
        - [roller_and_ball, NU, deep groove, 5]
        - [ball_and_roller, deep groove, NU, 5.5]
        - [tapered, tapered, tapered, 8]
        - [rollers, NJ, NJ, 10]
        - [two_row, tapered, NU, 14]
    reason: The shaft runs on {layout}.
    source: judgement

  - id: bearings.$side
    when: {task: recommend, $side_wanted_family: [deep groove, NU, NJ]}
    propose_bearing: {side: $side, bore_mm: design_bore_mm, where: {family: [= $side_wanted_family, disk spindle], type: = $side_wanted_type, series: ["618", "619", "60", "62", "63", NU10, NU2, NU22, NU3, NU23], rolling_elements: = wanted_elements}}
    reason: The lightest series with a bore of {design_bore_mm} that passes.
    source: judgement

  - id: tapered-bearings.$side
    when: {task: recommend, $side_wanted_family: tapered}
    propose_bearing: {side: $side, bore_mm: design_bore_mm, where: {series: ["320", "302", "322", "303"]}}
    reason: The lightest tapered series with a bore of {design_bore_mm} that passes.
    source: judgement

  - id: named-bearing-suits.$side
    when: {task: recommend, $side_type: {not: = $side_wanted_type}}
    severity: exclude
    topic: arrangement
    reason: "{$side_bearing} has no place in a layout of {layout}."
    source: judgement
    examples:
      A ball bearing is not a tapered one: {given: {task: recommend, layout: tapered, $side_type: deep_groove}, expect: fires}

  - id: wanted-type.$side
    table:
      match: [$side_wanted_family]
      gives: [$side_wanted_type]
      rows: [[deep groove, deep_groove], [tapered, tapered], [[NU, NJ], cylindrical]]
    reason: By the layout.
    source: judgement

  - id: steel-elements
    when: {task: recommend}
    set: {wanted_elements: steel}
    reason: Nothing here needs ceramic.
    source: judgement

  - id: two-rows
    when: {layout: two_row}
    set: {front_arrangement: DB}
    reason: Two rows back to back hold the shaft both ways, and let the rear float.
    source: [bower Mounting of two row assembly, judgement for the floating rear]

  - id: counted-rows.$side
    when: {$side_type: [tapered, angular_contact, screw_support]}
    table: {match: [$side_coded_quantity], gives: [$side_arrangement], rows: [[2, DB], [null, single]]}
    reason: One bearing, unless the designation says two.
    source: judgement

  - id: holds.$side
    table:
      match: [$side_type, $side_family, $side_arrangement]
      gives: [$side_holds]
      rows:
        - [cylindrical, NUP, null, both_ways]
        - [cylindrical, [NJ, NF], null, one_way]
        - [cylindrical, null, null, none]
        - [[tapered, angular_contact, screw_support], null, [single, DT, DTT], one_way]
        - [{known: true}, null, null, both_ways]
    reason: Cylindrical rollers hold thrust only against ribs on both rings; an angled row holds it one way.
    source: bower Combined loading equations

  - id: opposed
    table:
      match: [front_holds, rear_holds]
      gives: [opposed, front_locates, rear_locates]
      rows:
        - [one_way, one_way, true, true, true]
        - [one_way, {known: false}, true, true, true]
        - [both_ways, null, false, true, false]
        - [null, both_ways, false, false, true]
        - [one_way, null, false, true, false]
        - [null, one_way, false, false, true]
        - [{known: true}, null, false, false, false]
    reason: One bearing fixes the shaft and the other floats, or each holds it one way.
    source: judgement

  - id: mountings
    when: {opposed: true, front_type: [tapered, angular_contact]}
    propose: {mounting: [indirect, direct]}
    reason: Indirect mounting is stiffer against tilt and is set at the cones; direct mounting is set at the cups, as on countershafts.
    source: bower The calculation of bearing loads

  - id: thrust-senses
    when: {opposed: true}
    table:
      match: [mounting]
      gives: [front_thrust_sign, rear_thrust_sign, face_to_face]
      rows: [[indirect, 1, -1, false], [null, -1, 1, true]]
    reason: In direct mounting the shaft is pushed against the bearing it moves towards; in indirect mounting it pulls on the other.
    source: bower Table II

  - id: thrust-uncarried
    when: {thrust_n: {above: 1}, front_holds: none, rear_holds: none}
    severity: fail
    topic: arrangement
    title: Thrust is carried
    reason: Neither bearing has the ribs to take the thrust of {thrust_n}.
    remedy: Use NJ or NUP rollers, a ball bearing or tapered rollers.
    source: bower Combined loading equations
    examples:
      Two NU bearings hold no thrust: {given: {thrust_n: 500, front_type: cylindrical, rear_type: cylindrical}, expect: fires}

  - id: thrust-bearing-unlisted
    when: {thrust_n: {above: 1}, front_holds: none, rear_holds: {known: false}}
    severity: warn
    topic: arrangement
    title: Thrust is carried
    reason: "{front_bearing} takes none of the thrust of {thrust_n}, and no other bearing is listed."
    remedy: List the bearing that fixes the shaft.
    source: bower Combined loading equations
    examples:
      One NU bearing holds no thrust: {given: {thrust_n: 500, front_type: cylindrical}, expect: fires}

  - id: row-unopposed.$side
    when: {opposed: false, $side_holds: one_way, $side_type: [tapered, angular_contact], front_holds: {not: both_ways}, rear_holds: {not: both_ways}}
    severity: fail
    topic: arrangement
    title: The $side bearing is opposed
    reason: Radial load pushes an angled row apart, and the other bearing cannot hold it together.
    remedy: Mount it against a like bearing.
    source: bower Combined loading equations
    examples:
      A lone tapered bearing comes apart: {given: {opposed: false, $side_type: tapered, front_holds: one_way, rear_holds: one_way}, expect: fires}

  - id: fits-the-housing.$side
    when: {most_outside_mm: {known: true}}
    check: {value: $side_outside_mm, at_most: most_outside_mm}
    topic: fit
    reason: That is all the room there is.
    remedy: Use a lighter series, or rollers instead of balls.
    source: bower Bearing selection
    examples:
      A 6308 needs 90 mm: {given: {$side_outside_mm: 90, most_outside_mm: 80}, expect: broken}

  - id: end-play
    when: {task: recommend, layout: tapered}
    severity: note
    topic: fit
    reason: Set the end play after the rings are pressed on, since their fits widen a tapered bearing. In direct mounting a warm shaft closes it. The life holds for a setting near zero.
    source: [bower Effects of fitting practice, judgement for heat and the setting]

  - id: score-layout
    add: {score: layout_points}
    title: Cost of the layout
    reason: Ball bearings cost least, and need no adjusting.
    source: judgement

  - id: score-direct
    when: {mounting: direct}
    add: {score: 0.5}
    title: Direct mounting
    reason: Of two that pass, the stiffer mounting comes first.
    source: judgement

  - id: score-two-sizes
    when: {layout: [balls, rollers, tapered], front_series: {not: = rear_series}}
    add: {score: 3}
    title: Two different bearings
    reason: One part number is easier to stock and cannot be mixed up.
    source: judgement

  - id: score-thin.$side
    table: {match: [$side_series], gives: [$side_series_points], rows: [["618", 24], ["619", 14], [["60", NU10], 3.5], [{known: true}, 0]]}
    reason: Thin rings cost more and need rounder seats; series 2 and 3 are the stock ones.
    source: judgement

  - id: score-series.$side
    add: {score: $side_series_points}
    title: Less usual series
    reason: A stock series comes first.
    source: judgement
