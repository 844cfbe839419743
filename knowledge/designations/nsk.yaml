maker: NSK
names: [NSK, RHP]
source: NSK, Precision Ceramic Angular Contact Ball Bearings; NSK, Super Precision Bearings; dealers' tables
cores:
  - {pattern: '(?P<mm>\d{2,3})BNC(?P<series>10|19)', type: angular_contact, design: high_speed, contact_angle_deg: 15, series_names: &iso {"10": "70", "19": "719"}}
  - {pattern: '(?P<mm>\d{1,2})BNT(?P<series>10)F', type: angular_contact, design: high_speed, contact_angle_deg: 12, series_names: *iso}
  - {pattern: '(?P<mm>\d{2,3})BNR(?P<series>10|19)', type: angular_contact, design: high_speed, contact_angle_deg: 18, series_names: *iso}
  - {pattern: '(?P<mm>\d{2,3})BER(?P<series>10|19)', type: angular_contact, design: high_speed, contact_angle_deg: 25, series_names: *iso, confirmed: false}
  - {pattern: '(?P<mm>\d{2,3})BAR(?P<series>10)', type: angular_contact, design: high_speed, contact_angle_deg: 30, series_names: {"10": HTA0}, confirmed: false}
  - {pattern: '(?P<mm>\d{2,3})BTR(?P<series>10)', type: angular_contact, design: high_speed, contact_angle_deg: 40, series_names: {"10": HTA0}, confirmed: false}
  - {pattern: '(?P<mm>\d\d)TAC(?P<outside>1\d\d|\d\d)[BC]', type: screw_support, series: BST}
  # The disk spindle bearings of Motion & Control No. 5.
  - {pattern: '(?P<series>B(?P<mm>[456])(?:84|91|39|43|44|50A|55|60))', type: deep_groove, series_names: {B684: B6-84, B691: B6-91, B539: B5-39, B543: B5-43, B544: B5-44, B450A: B4-50A, B455: B4-55, B460: B4-60}}
  - {pattern: '(?P<series>69(?P<mm>5)A2)', type: deep_groove}
  - {pattern: '(?P<series>MR11(?P<mm>5)B)', type: deep_groove}
  - {pattern: '(?P<series>68(?P<mm>4)AA1)', type: deep_groove, series_names: {684AA1: 684A-A-1}}
prefixes:
  HR: {means: high-capacity design, for: [tapered]}
suffixes:
  A5: {means: 25° contact angle, for: &ac [angular_contact], contact_angle_deg: 25}
  A: {means: 30° contact angle, for: *ac, contact_angle_deg: 30}
  C: [{means: 15° contact angle, for: *ac, contact_angle_deg: 15}, {means: 20° contact angle, for: [tapered], contact_angle_deg: 20}]
  SN24: {means: ceramic balls, rolling_elements: ceramic}
  S: {means: steel balls, for: *ac, first: true, rolling_elements: steel, confirmed: false}
  H:
    - {means: ceramic balls, for: *ac, first: true, rolling_elements: ceramic, confirmed: false}
    - {means: preload H, preload_letter: H, after_set: true}
  X: {means: ceramic balls and special ring steel, for: *ac, first: true, rolling_elements: ceramic, design: ultra_speed, confirmed: false}
  T: [{means: phenolic cage, for: *ac, cage: phenolic}, {means: polyamide cage, for: [cylindrical], cage: polyamide}]
  TR: {means: phenolic cage, for: *ac, cage: phenolic, confirmed: false}
  TYN: {means: polyamide cage, cage: polyamide, confirmed: false}
  MB: {means: machined brass cage, for: &cyl [cylindrical], cage: brass}
  MR: {means: machined brass cage, for: *cyl, cage: brass}
  TB: {means: resin cage, for: *cyl, cage: peek, design: high_speed}
  RS: {means: high-speed design, for: *cyl, design: high_speed}
  RX: {means: high-speed design with special steel, for: *cyl, design: high_speed}
  RXH: {means: high-speed design with ceramic rollers, for: *cyl, design: high_speed, rolling_elements: ceramic}
  TP: {means: resin cage, for: *cyl, cage: peek}
  KR: {means: 'tapered bore, 1:12', for: *cyl}
  SU: {means: 'one bearing, for any arrangement', for: &sets [angular_contact, screw_support], universal: true}
  DU: [{means: a pair for any arrangement, for: *sets, universal: true}, {means: a contact seal on one side, for: [deep_groove], seal: contact}]
  DBD: {means: two in tandem against one, arrangement: DBT}
  DFD: {means: 'two in tandem against one, face to face', arrangement: DFT}
  DTD: {means: three in tandem, arrangement: DTT}
  DBB: {means: two in tandem against two, arrangement: DTBT}
  DFF: {means: 'two against two, face to face', arrangement: DTFT}
  DBT: {means: three against one, arrangement: DTTB, named_only: true, confirmed: false}
  EL: {means: preload EL, preload_letter: EL, after_set: true}
  L: {means: preload L, preload_letter: L, after_set: true}
  M: [{means: preload M, preload_letter: M, after_set: true}, {means: machined brass cage, for: [cylindrical, deep_groove, thrust], cage: brass}]
  C10: {means: preload C10, for: [screw_support]}
  PN7B: {means: precision class for screw supports, for: [screw_support], precision: P4, confirmed: false}
  P3: {means: class 4 dimensions with class 2 running accuracy, precision: P4, confirmed: false}
  DDU: {means: contact seals on both sides, seal: contact}
  VV: {means: non-contact seals on both sides, seal: non_contact}
  V1V: {means: non-contact seals on both sides, seal: non_contact, confirmed: false}
  CM: {means: clearance for electric motors, for: [deep_groove, cylindrical]}
  J: {means: cup raceway to ISO 355, for: [tapered]}
  T12: {means: plastic cage, for: [deep_groove], cage: polyamide, confirmed: false}
  MF: {means: maintenance-free insert, for: [insert]}
  MFU: {means: 'maintenance-free unit, with a lightweight housing', for: [insert]}
