# A company's own rules. Try: bearingwise recommend machining-center.toml --knowledge our-rules
format: 1
applications: [spindle]
sources:
  house: Our spindle standard

facts:
  grease:
    amend: true
    choices: {house: House grease 22}

rules:
  # A new rule comes before the built-in ones, so this one chooses the grease.
  - id: house-grease
    when: {task: recommend, lubrication: grease, front_seal: open}
    set: {grease: house}
    reason: We stock one spindle grease.
    source: house 4.1

  - id: house-grease-data
    when: {grease: house}
    set: {grease_make_up: "polyurea, NLGI 2", nu40_mm2_s: 22, nu100_mm2_s: 5, grease_coldest_c: -40, grease_hottest_c: 120}
    reason: From its data sheet.
    source: house 4.1
    examples:
      It ends at 120 °C: {given: {grease: house}, expect: {grease_hottest_c: 120}}

  # An amendment restates only what changes, and its source.
  - id: life-guideline
    amend: true
    check: {at_least: 8000 h}
    reason: We warrant a spindle for two years of two shifts.
    source: house 2.3
    examples:
      Five thousand hours is too short: {given: {l10_h: 5000}, expect: broken}

  - id: mist-for-grinders
    remove: true
    source: house 5, which bans oil mist
