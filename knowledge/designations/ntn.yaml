maker: NTN
names: [NTN]
source: NTN, Precision Rolling Bearings, Table 1; NTN's product sheet for angular contact ball bearings; dealers' tables
# The angle of an angular contact bearing whose code has no letter for it.
plain_angle_deg: 30
cores:
  - {pattern: '(?:HSEW|HSE|HSL|HSB|BNS)(?P<series>[09])(?P<bore>\d\d)', type: angular_contact, design: high_speed, plain_angle_deg: 20, series_names: &short {"9": "719", "0": "70", "2": "72"}}
  - {pattern: '(?:HSFL|HSF)(?P<series>0)(?P<bore>\d\d)', type: angular_contact, design: ultra_speed, plain_angle_deg: 25, series_names: *short}
  - {pattern: 'BNT(?P<series>[092])(?P<bore>\d\d)', type: angular_contact, contact_angle_deg: 15, series_names: *short}
  - {pattern: '(?P<series>HTA[09])(?P<bore>\d\d)', type: angular_contact, design: high_speed, plain_angle_deg: 40}
  - {pattern: '(?P<series>562[09])(?P<bore>\d\d)', type: thrust}
  - {pattern: '(?P<series>BST)(?P<mm>\d\d)X(?P<outside>1\d\d|\d\d)(?:1B)?', type: screw_support}
  - {pattern: '(?P<series>BSTU)(?P<mm>100|\d\d)(?P<outside>[12]\d\d|\d\d)', type: screw_support, contact_angle_deg: 60, confirmed: false}
  - {pattern: '(?P<series>AXN|ARN)(?P<mm>\d\d)(?P<outside>1\d\d|\d\d)', type: needle, confirmed: false}
prefixes:
  5S: {means: ceramic rolling elements, rolling_elements: ceramic}
  2LA: {means: special ring steel with a modified surface}
  2A: {means: modified raceway surface, for: [screw_support]}
  4T: {means: case-carburised tapered bearing, for: [tapered]}
suffixes:
  U: {means: ULTAGE internal design, for: [angular_contact, tapered]}
  CD: {means: '15° contact angle, sealed design', for: &ac [angular_contact], contact_angle_deg: 15}
  AD: {means: 25° contact angle, for: *ac, contact_angle_deg: 25}
  A: {means: 30° contact angle, for: *ac, contact_angle_deg: 30}
  HT: {means: 30° bearing for ball screws, for: *ac, contact_angle_deg: 30, confirmed: false}
  LLB: {means: non-contact seals on both sides, seal: non_contact}
  LLU: {means: contact seals on both sides, seal: contact}
  LXL: {means: light-contact seals, seal: contact}
  G: {means: flush ground for any arrangement, for: *ac, universal: true}
  GD2: {means: a flush-ground pair, universal: true}
  DFT: {means: 'two in tandem against one, face to face', arrangement: DFT}
  DTT: {means: three in tandem, arrangement: DTT}
  DTFT: {means: 'two against two, face to face', arrangement: DTFT}
  DBTT: {means: three against one, arrangement: DTTB}
  DTBTT: {means: three against two, arrangement: DTBTT}
  GL: {means: preload L, preload_letter: L}
  GN: {means: preload N, preload_letter: N}
  GM: {means: preload M, preload_letter: M}
  GH: {means: preload H, preload_letter: H}
  P42: {means: class 4 dimensions with class 2 running accuracy, precision: P4, confirmed: false}
  T1: {means: machined phenolic cage, cage: phenolic}
  T2: {means: moulded resin cage, cage: polyamide}
  T6: {means: special resin cage, cage: peek}
  L1: {means: machined brass cage, cage: brass}
  HS: {means: high-speed series, for: &cyl [cylindrical]}
  HSR: {means: ULTAGE high-speed design, for: *cyl, design: high_speed}
  HSL: {means: high-speed design for the eco-friendly nozzle, for: *cyl, design: high_speed}
  C0NA: {means: non-interchangeable clearance C0, for: *cyl, confirmed: false}
  C1NA: {means: non-interchangeable clearance C1, for: *cyl, confirmed: false}
  CM: {means: clearance for electric motors, for: [deep_groove, cylindrical]}
  L749: {means: grease SE-1}
  L448: {means: grease MP-1}
  L588: {means: special grease for screw supports}
  15K: {means: grease ISOFLEX NBU 15}
