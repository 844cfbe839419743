# How a bearing of each series is estimated: its envelope (envelopes.yaml), the internal geometry of each design
# (geometry.yaml) and its speed class (below).
series:
  "718": {type: angular_contact, envelope: iso-18, speeds: spindle_ball, geometry: {standard: ball-718, high_speed: ball-718}}
  "719": {type: angular_contact, envelope: iso-19, speeds: spindle_ball, geometry: {standard: ball-719, high_speed: small-ball-719}}
  "70": {type: angular_contact, envelope: iso-10, speeds: spindle_ball, geometry: {standard: ball-70, high_speed: small-ball-70}}
  "72": {type: angular_contact, envelope: iso-02, speeds: spindle_ball, geometry: {standard: ball-72, high_speed: small-ball-70}}
  "73": {type: angular_contact, envelope: iso-03, speeds: spindle_ball, geometry: {standard: ball-73, high_speed: small-ball-70}}
  # A pair takes the place of a double-direction thrust bearing, and is three quarters as wide.
  HTA0: {type: angular_contact, envelope: thrust-20, width_share: 0.375, angle_deg: 40, speeds: axial_ball, geometry: {high_speed: small-ball-70}}
  HTA9: {type: angular_contact, envelope: thrust-29, width_share: 0.375, angle_deg: 40, speeds: axial_ball, geometry: {high_speed: small-ball-719}}
  "5620": {type: thrust, envelope: thrust-20, rows: 2, angle_deg: 60, speeds: thrust, geometry: {standard: thrust-20}}
  "5629": {type: thrust, envelope: thrust-29, rows: 2, angle_deg: 60, speeds: thrust, geometry: {standard: thrust-29}}
  BST: {type: screw_support, envelope: screw-support, angle_deg: 60, speeds: screw_support, geometry: {standard: screw-support}}
  BSA2: {type: screw_support, envelope: iso-02, angle_deg: 60, speeds: screw_support, geometry: {standard: screw-support}}
  NN30: {type: cylindrical, envelope: iso-30, rows: 2, speeds: double_row_roller, geometry: {standard: roller-30}}
  NN39: {type: cylindrical, envelope: iso-39, rows: 2, speeds: double_row_roller, geometry: {standard: roller-39}}
  NN49: {type: cylindrical, envelope: iso-49, rows: 2, speeds: double_row_roller, geometry: {standard: roller-49}}
  NNU49: {type: cylindrical, envelope: iso-49, rows: 2, speeds: double_row_roller, geometry: {standard: roller-49}}
  N10: {type: cylindrical, envelope: iso-10, speeds: single_row_roller, geometry: {standard: roller-10, high_speed: small-roller-10}}
  NU10: {type: cylindrical, envelope: iso-10, speeds: general_roller, geometry: {standard: roller-10}}
  NU2: {type: cylindrical, envelope: iso-02, speeds: general_roller, geometry: {standard: general-roller}}
  NU3: {type: cylindrical, envelope: iso-03, speeds: general_roller, geometry: {standard: general-roller}}
  NU22: {type: cylindrical, envelope: iso-22, speeds: general_roller, geometry: {standard: general-roller}}
  NU23: {type: cylindrical, envelope: iso-23, speeds: general_roller, geometry: {standard: general-roller}}
  "320": {type: tapered, envelope: tapered-320, angle_deg: 16, speeds: tapered, geometry: {standard: tapered}}
  "329": {type: tapered, envelope: tapered-329, angle_deg: 13, speeds: tapered, geometry: {standard: tapered}}
  "302": {type: tapered, envelope: tapered-302, angle_deg: 15, speeds: tapered, geometry: {standard: tapered}}
  "303": {type: tapered, envelope: tapered-303, angle_deg: 13, speeds: tapered, geometry: {standard: tapered}}
  "322": {type: tapered, envelope: tapered-322, angle_deg: 15, speeds: tapered, geometry: {standard: tapered}}
  "330": {type: tapered, envelope: tapered-330, angle_deg: 11, speeds: tapered, geometry: {standard: tapered}}
  "618": {type: deep_groove, envelope: iso-18, speeds: deep_groove, geometry: {standard: deep-groove-618}}
  "619": {type: deep_groove, envelope: iso-19, speeds: deep_groove, geometry: {standard: deep-groove}}
  "60": {type: deep_groove, envelope: iso-10, speeds: deep_groove, geometry: {standard: deep-groove}}
  "62": {type: deep_groove, envelope: iso-02, speeds: deep_groove, geometry: {standard: deep-groove}}
  "63": {type: deep_groove, envelope: iso-03, speeds: deep_groove, geometry: {standard: deep-groove}}
  "32": {type: double_row_angular, envelope: iso-32, rows: 2, angle_deg: 30, speeds: double_row_ball, geometry: {standard: deep-groove}}
  "33": {type: double_row_angular, envelope: iso-33, rows: 2, angle_deg: 30, speeds: double_row_ball, geometry: {standard: deep-groove}}

# dm·n in millions on grease and on air-oil, for "design material". `by_angle` scales both, interpolated.
speeds:
  spindle_ball:
    source: medians of NSK's and FAG's catalogue speeds; other angles and special-steel rings with steel balls are Bearingwise judgement
    error_pct: 12
    dmn:
      standard steel: [1.15, 1.75]
      standard ceramic: [1.38, 2.2]
      high_speed steel: [1.38, 2.2]
      high_speed ceramic: [1.6, 2.5]
      ultra_speed steel: [1.5, 2.35]
      ultra_speed ceramic: [2.0, 3.2]
    by_angle: {15: [1, 1], 25: [0.865, 0.86], 30: [0.65, 0.57], 40: [0.54, 0.45]}
  axial_ball:
    source: Bearingwise judgement, for a preloaded pair, between the 25° spindle bearings and the 60° thrust bearings
    error_pct: 20
    dmn: {high_speed steel: [0.88, 1.15], high_speed ceramic: [1.0, 1.35]}
    by_angle: {30: [1, 1], 40: [0.85, 0.85]}
  thrust: {source: median of NTN's catalogue speeds, error_pct: 20, dmn: {standard steel: [0.34, 0.45]}}
  screw_support: {source: median of NSK's catalogue speeds, error_pct: 25, dmn: {standard steel: [0.195, 0.26]}}
  double_row_roller:
    source: medians of NSK's catalogue speeds, with brass and with resin cages
    error_pct: 12
    dmn: {standard steel: [0.75, 0.9], high_speed steel: [0.85, 1.0]}
  single_row_roller:
    source: medians of NSK's catalogue speeds; the high-speed figure is the mean of its two steel designs
    error_pct: 15
    dmn: {standard steel: [0.81, 1.31], standard ceramic: [1.0, 1.55], high_speed steel: [1.13, 1.61], high_speed ceramic: [1.43, 2.17]}
  general_roller: {source: Bearingwise judgement from SKF's reference and limiting speeds, error_pct: 25, dmn: {standard steel: [0.55, 0.65]}}
  tapered: {source: Bearingwise judgement from SKF's reference and limiting speeds, error_pct: 25, dmn: {standard steel: [0.3, 0.42]}}
  deep_groove:
    source: Bearingwise judgement from SKF's reference and limiting speeds
    error_pct: 25
    dmn: {standard steel: [0.68, 0.8], standard ceramic: [0.8, 0.95]}
  double_row_ball: {source: Bearingwise judgement, error_pct: 30, dmn: {standard steel: [0.42, 0.5]}}

# Groove radius over ball diameter, inner and outer. Bearingwise judgement: the usual values for standard balls, and for
# small balls the more open grooves that TPI's tabled stiffness implies.
conformity: {standard: [0.52, 0.53], high_speed: [0.54, 0.55]}
# Free space as a share of the envelope's volume, after NSK's internal spaces and grease quantities.
free_space_share: 0.2
# Two makers' bearings of one size differ by about this much, so no estimate claims to be closer.
least_rating_error_pct: 10
# The angles tried for an angular contact bearing whose code states none.
unstated_angles_deg: [15, 25]
