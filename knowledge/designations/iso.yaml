# The basic numbers and suffixes that makers share, and those of Chinese makers. Every other scheme adds to these.
# A core's pattern names its parts: series, bore (the two-digit code), mm (the bore itself), outside.
# A piece says what it `means`, and may be `for` some types only. `confirmed: false` marks one not seen documented.
maker: null
source: ISO 15 and ISO 355 basic numbers; dealers' tables
cores:
  - {pattern: '(?P<series>718|719|78|79|70|72|73)(?P<bore>\d\d)', type: angular_contact, series_names: &angular {"78": "718", "79": "719"}}
  - {pattern: '(?P<series>70|72)(?P<mm>[6-9])(?=[A-Z])', type: angular_contact}
  - {pattern: '(?P<series>618|619|160|68|69|60|62|63|64)(?P<bore>\d\d)', type: deep_groove, series_names: &deep {"68": "618", "69": "619"}}
  - {pattern: '(?P<series>68|69|60|62|63)(?P<mm>[3-9])', type: deep_groove, series_names: *deep}
  - {pattern: '(?P<series>NNU49|NN49|NN39|NN30|N10|N19)(?P<bore>\d\d)', type: cylindrical}
  - {pattern: '(?P<series>NNU49|NN30)/(?P<mm>[23]\d|[5-9]\d0)', type: cylindrical}
  - {pattern: '(?P<series>618|619|60|62|63)/(?P<mm>[23]\d|[5-9]\d0)', type: deep_groove}
  - {pattern: '(?P<series>719|70|72|73)/(?P<mm>[23]\d|[5-9]\d0)', type: angular_contact}
  - {pattern: '(?P<series>320|302|303|322)/(?P<mm>[23]\d|[5-9]\d0)', type: tapered}
  - {pattern: '(?:NUP|NU|NJ|NF|N(?!10))(?P<series>10|22|23|2|3|4)(?P<bore>\d\d)', type: cylindrical, series_names: {"10": NU10, "22": NU22, "23": NU23, "2": NU2, "3": NU3, "4": NU4}}
  - {pattern: '(?P<series>320|329|302|303|313|322|323|330|331|332)(?P<bore>\d\d)', type: tapered}
  - {pattern: '(?P<series>32|33|52|53)(?P<bore>[012]\d)', type: double_row_angular, series_names: {"52": "32", "53": "33"}}
  - {pattern: '(?P<series>511|512|513|514)(?P<bore>\d\d)', type: thrust, contact_angle_deg: 90}
  - {pattern: '(?P<series>2344|2347)(?P<bore>\d\d)', type: thrust, series_names: {"2344": "5620", "2347": "5620"}}
  - {pattern: '(?P<series>213|222|223|230|231|232|239|240|241)(?P<bore>\d\d)', type: spherical_roller}
  - {pattern: '(?P<series>12|13|22|23)(?P<bore>[01]\d)', type: self_aligning_ball}
  - {pattern: '(?P<series>NA49|NA69|NA48)(?P<bore>\d\d)', type: needle}
  - {pattern: 'UC[PFLT]{0,2}(?P<series>2|3)(?P<bore>\d\d)', type: insert}
prefixes:
  H: {means: high-speed design, for: [angular_contact], design: high_speed}
  S: {means: stainless steel, for: [deep_groove]}
suffixes:
  C: {means: 15° contact angle, for: &ac [angular_contact], contact_angle_deg: 15}
  AC: {means: 25° contact angle, for: *ac, contact_angle_deg: 25}
  B: {means: 40° contact angle, for: *ac, contact_angle_deg: 40}
  HQ1: {means: ceramic balls, rolling_elements: ceramic, confirmed: false}
  DB: {means: pair back to back, arrangement: DB}
  DF: {means: pair face to face, arrangement: DF}
  DT: {means: pair in tandem, arrangement: DT}
  DBT: {means: two in tandem against one, arrangement: DBT}
  TBT: {means: two in tandem against one, arrangement: DBT}
  TFT: {means: 'two in tandem against one, face to face', arrangement: DFT}
  DTBT: {means: two in tandem against two, arrangement: DTBT}
  QBC: {means: two in tandem against two, arrangement: DTBT}
  QFC: {means: 'two against two, face to face', arrangement: DTFT}
  QBT: {means: three against one, arrangement: DTTB}
  P0: {means: normal tolerances, precision: P0}
  P6: {means: ISO class 6, precision: P6}
  P5: {means: ISO class 5, precision: P5}
  P4: {means: ISO class 4, precision: P4}
  P2: {means: ISO class 2, precision: P2}
  ABEC1: {means: normal tolerances, precision: P0}
  ABEC3: {means: ISO class 6, precision: P6}
  ABEC5: {means: ISO class 5, precision: P5}
  ABEC7: {means: ISO class 4, precision: P4}
  ABEC9: {means: ISO class 2, precision: P2}
  Z: {means: a shield on one side, for: &capped [deep_groove, double_row_angular, self_aligning_ball], seal: shield}
  ZZ: {means: shields on both sides, seal: shield}
  2Z: {means: shields on both sides, seal: shield}
  RZ: {means: a non-contact seal on one side, seal: non_contact}
  2RZ: {means: non-contact seals on both sides, seal: non_contact}
  RS: {means: a contact seal on one side, for: *capped, seal: contact}
  2RS: {means: contact seals on both sides, seal: contact}
  C2: {clearance: C2, means: less clearance than normal}
  CN: {clearance: CN, means: normal clearance, for: &radial [deep_groove, cylindrical, double_row_angular, spherical_roller]}
  C3: {clearance: C3, means: more clearance than normal}
  C4: {clearance: C4, means: more clearance than C3}
  C5: {clearance: C5, means: more clearance than C4}
  K: {means: 'tapered bore, 1:12', for: [cylindrical, spherical_roller, self_aligning_ball]}
  E: {means: reinforced internal design, for: [cylindrical, spherical_roller]}
  X: {means: boundary dimensions to ISO 355, for: [tapered]}
  A: {means: modified internal design, for: [tapered, double_row_angular]}
  M: {means: machined brass cage, for: [cylindrical, deep_groove, thrust, spherical_roller], cage: brass}
  NR: {means: snap ring, for: [deep_groove]}
  W33: {means: lubrication groove and holes in the outer ring}
