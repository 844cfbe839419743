# What can be recommended. The series of NTN, Precision Rolling Bearings, Table 1, with the bore ranges and angles it
# gives and the lubrication of its Table 5.2; then NSK's three published ceramic series.
# In `code`, {bore} is the two-digit bore code, {mm} the bore, {outside} the outside diameter, {angle} the angle's letters,
# {series} the digits of the series.
# `ceramic` is the prefix of a variant with ceramic rolling elements. Lubrication is any, unless listed.
- {family: 78C, series: "718", code: "78{bore}{angle}", bores_mm: [25, 170], angles: {15: C}}
- {family: 79U, series: "719", code: "79{bore}U{angle}", bores_mm: [10, 130], angles: &standard {15: C, 25: AD, 30: ""}, ceramic: 5S-}
- {family: "79", series: "719", code: "79{bore}{angle}T1", bores_mm: [140, 170], angles: *standard, ceramic: 5S-}
- {family: 70U, series: "70", code: "70{bore}U{angle}", bores_mm: [10, 130], angles: *standard, ceramic: 5S-}
- {family: "70", series: "70", code: "70{bore}{angle}T1", bores_mm: [140, 200], angles: *standard, ceramic: 5S-}
- {family: 72C, series: "72", code: "72{bore}{angle}", bores_mm: [10, 130], angles: {15: C}}
- {family: 2LA-HSE9U, series: "719", design: high_speed, code: "2LA-HSE9{bore}U{angle}", bores_mm: [50, 170], angles: &fast {15: C, 20: "", 25: AD}, ceramic: 5S-}
- {family: 2LA-HSE0, series: "70", design: high_speed, code: "2LA-HSE0{bore}{angle}", bores_mm: [50, 170], angles: *fast, ceramic: 5S-}
- {family: 2LA-HSF0, series: "70", design: ultra_speed, code: "2LA-HSF0{bore}{angle}", bores_mm: [50, 100], angles: {25: AD}, ceramic: 5S-, steel: false, lubrications: [air_oil, jet]}
- {family: 2LA-HSL9U, series: "719", design: high_speed, code: "2LA-HSL9{bore}U{angle}", bores_mm: [50, 170], angles: &eco {20: "", 25: AD}, ceramic: 5S-, steel: false, lubrications: [air_oil], nozzle: eco}
- {family: 2LA-HSL0, series: "70", design: high_speed, code: "2LA-HSL0{bore}{angle}", bores_mm: [50, 170], angles: *eco, ceramic: 5S-, steel: false, lubrications: [air_oil], nozzle: eco}
- {family: 2LA-HSFL0, series: "70", design: ultra_speed, code: "2LA-HSFL0{bore}{angle}", bores_mm: [50, 100], angles: {25: AD}, ceramic: 5S-, steel: false, lubrications: [air_oil], nozzle: eco}
- {family: 2LA-HSEW9U, series: "719", design: high_speed, code: "2LA-HSEW9{bore}U{angle}", bores_mm: [50, 100], angles: *eco, ceramic: 5S-, steel: false, lubrications: [air_oil], nozzle: ring_hole}
- {family: 2LA-HSEW0, series: "70", design: high_speed, code: "2LA-HSEW0{bore}{angle}", bores_mm: [50, 100], angles: *eco, ceramic: 5S-, steel: false, lubrications: [air_oil], nozzle: ring_hole}
- {family: 79 LLB, series: "719", code: "79{bore}{angle}LLB", bores_mm: [10, 50], angles: &sealed {15: CD, 25: AD}, ceramic: 5S-, lubrications: [grease], seal: non_contact}
- {family: 70 LLB, series: "70", code: "70{bore}{angle}LLB", bores_mm: [10, 50], angles: *sealed, ceramic: 5S-, lubrications: [grease], seal: non_contact}
- {family: 2LA-BNS9 LLB, series: "719", design: high_speed, code: "2LA-BNS9{bore}{angle}LLB", bores_mm: [45, 100], angles: *fast, ceramic: 5S-, lubrications: [grease], seal: non_contact}
- {family: 2LA-BNS0 LLB, series: "70", design: high_speed, code: "2LA-BNS0{bore}{angle}LLB", bores_mm: [45, 100], angles: *fast, ceramic: 5S-, lubrications: [grease], seal: non_contact}
- {family: BNT9, series: "719", code: "BNT9{bore}", bores_mm: [10, 65], angles: {15: ""}, ceramic: 5S-}
- {family: BNT0, series: "70", code: "BNT0{bore}", bores_mm: [10, 70], angles: {15: ""}, ceramic: 5S-}
- {family: BNT2, series: "72", code: "BNT2{bore}", bores_mm: [10, 80], angles: {15: ""}, ceramic: 5S-}

- {family: NN49, series: NN49, code: "NN49{bore}K", bores_mm: [100, 320]}
- {family: NNU49, series: NNU49, code: "NNU49{bore}K", bores_mm: [100, 500]}
- {family: NN30, series: NN30, code: "NN30{bore}K", bores_mm: [25, 60]}
- {family: NN30, series: NN30, code: "NN30{bore}K", bores_mm: [150, 460]}
- {family: NN30HS, series: NN30, code: "NN30{bore}HSK", bores_mm: [65, 140]}
- {family: NN30HSRT6, series: NN30, design: high_speed, code: "NN30{bore}HSRT6K", bores_mm: [65, 130]}
- {family: N10HS, series: N10, code: "N10{bore}HSK", bores_mm: [30, 160], ceramic: 5S-}
- {family: N10HSRT6, series: N10, design: high_speed, code: "N10{bore}HSRT6K", bores_mm: [55, 100]}
- {family: N10HSLT6, series: N10, design: high_speed, code: "N10{bore}HSLT6K", bores_mm: [55, 100], lubrications: [air_oil], nozzle: eco}

- {family: "5629", series: "5629", code: "5629{bore}", bores_mm: [100, 320]}
- {family: "5620", series: "5620", code: "5620{bore}", bores_mm: [25, 320]}
- {family: HTA9U, series: HTA9, design: high_speed, code: "HTA9{bore}U{angle}", bores_mm: [100, 320], angles: &axial {30: A, 40: ""}}
- {family: HTA0U, series: HTA0, design: high_speed, code: "HTA0{bore}U{angle}", bores_mm: [25, 320], angles: *axial}
- {family: HTA0U, series: HTA0, design: high_speed, code: "HTA0{bore}U{angle}", bores_mm: [25, 130], angles: *axial, ceramic: 5S-, steel: false}
- {family: "329", series: "329", code: "329{bore}XU", bores_mm: [50, 190]}
- {family: "320", series: "320", code: "320{bore}X", bores_mm: [20, 170]}
- {family: BST, series: BST, code: "BST{mm}X{outside}-1B", bores_mm: [17, 55], seal: null}

- {family: BNC10, maker: NSK, series: "70", design: high_speed, code: "{mm}BNC10SN24", bores_mm: [40, 100], angles: {15: ""}, ceramic: "", steel: false}
- {family: BNC19, maker: NSK, series: "719", design: high_speed, code: "{mm}BNC19SN24", bores_mm: [35, 100], angles: {15: ""}, ceramic: "", steel: false}
- {family: BNT10F, maker: NSK, series: "70", design: high_speed, code: "{mm}BNT10FSN24", bores_mm: [8, 30], angles: {12: ""}, ceramic: "", steel: false}

# General-purpose bearings, in the standard series that every large maker has; then NTN's HT screw supports.
- {family: deep groove, series: ["618", "619"], code: "{series}{bore}", bores_mm: [10, 360], seal: null, for_spindles: false}
- {family: deep groove, series: "618", code: "68{bore}", bores_mm: [3, 9], seal: null, for_spindles: false}
- {family: deep groove, series: "619", code: "69{bore}", bores_mm: [3, 4], seal: null, for_spindles: false}
- {family: deep groove, series: "619", code: "69{bore}", bores_mm: [7, 9], seal: null, for_spindles: false}
- {family: deep groove, series: ["60", "62", "63"], code: "{series}{bore}", bores_mm: [3, 320], ceramic: 5S-, seal: null, for_spindles: false}
- {family: NU, series: NU10, code: "NU10{bore}", bores_mm: [25, 320], for_spindles: false}
- {family: NU, series: &rollers [NU2, NU22, NU3, NU23], code: "NU{series}{bore}", bores_mm: [17, 360], for_spindles: false}
- {family: NJ, series: *rollers, code: "NJ{series}{bore}", bores_mm: [17, 360], for_spindles: false}
- {family: NUP, series: *rollers, code: "NUP{series}{bore}", bores_mm: [17, 200], for_spindles: false}
- {family: "N", series: [NU2, NU3], code: "N{series}{bore}", bores_mm: [17, 200], for_spindles: false}
- {family: NF, series: [NU2, NU3], code: "NF{series}{bore}", bores_mm: [20, 200], for_spindles: false}
- {family: metric tapered, series: ["302", "303", "322", "330"], code: "{series}{bore}", bores_mm: [15, 320], for_spindles: false}
- {family: HT, series: "70", code: "70{bore}HT", bores_mm: [10, 30], angles: {30: ""}, for_spindles: false}
- {family: HT, series: "72", code: "72{bore}HT", bores_mm: [17, 40], angles: {30: ""}, for_spindles: false}
