# What is asked of the bearings. An application amends these facts with its own questions, which makes them its inputs.
facts:
  speed_rpm: {label: Top speed, range: [1, 500_000], aliases: [speed, rpm, n, spindle speed, rotational speed, drehzahl]}
  bore_mm: {label: Bore, range: [3, 1000], aliases: [bore, bore diameter, shaft, shaft diameter, shaft dia, front bore, bohrung]}
  radial_load_n: {label: Radial load, range: [0, 5_000_000], aliases: [Fr, radial, radial force, radiallast]}
  axial_load_n: {label: Axial load, range: [0, 5_000_000], aliases: [Fa, axial, axial force, thrust load, thrust force, axiallast]}
  required_life_h: {label: Required life, range: [1, 1_000_000], aliases: [life, L10, L10h, life required, target life, service life]}
  temperature_c: {label: Bearing temperature, range: [-60, 300], aliases: [temperature, temp, operating temperature, operating temp, running temperature, bearing temp]}
  lubrication:
    label: Lubrication
    aliases: [lube, lub, lubrication method, lubrication type, lube method, lube type, schmierung]
    choices:
      grease: [grease, greased, grease packed, lifetime grease, grease for life, fett]
      oil_mist: [oil mist, mist, oil fog]
      air_oil: [air-oil, oil-air, oil and air, air and oil, oil spot, öl-luft]
      jet: [oil jet, jet oil, oil injection]
  dmn: {label: dm·n}
  $side_locates: {label: $Side side takes the axial load, type: boolean}
  $side_radial_load_n: {label: Radial load on the $side bearings}
  $side_axial_load_n: {label: Axial load on the $side bearings}
  $side_equivalent_load_n: {label: Equivalent load of the most loaded $side row}
  $side_l10_h: {label: $Side rating life L10h}
  $side_static_safety: {label: $Side static safety}
  $side_least_static_safety: {label: Least $side static safety}
  $side_speed_factor: {label: $Side speed factor}
  $side_allowed_speed_rpm: {label: $Side derated speed}

rules:
  - id: deep-groove-thrust.$side
    when: {$side_type: [deep_groove, insert], $side_locates: true}
    check: {value: $side_axial_load_n, at_most: 0.25 * $side_static_rating_n, grace_pct: 100}
    title: Axial load on the $side deep groove bearing
    topic: arrangement
    reason: Under more thrust the balls ride up to the shoulder.
    remedy: Use angular contact bearings.
    source: judgement
    examples:
      A deep groove bearing is no thrust bearing: {given: {$side_type: deep_groove, $side_locates: true, $side_static_rating_n: 8000, $side_axial_load_n: 5000}, expect: broken}
