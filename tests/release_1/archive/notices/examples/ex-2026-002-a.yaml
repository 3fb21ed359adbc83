number: EX/2026/002/A
stage: final
follows: EX/2026/001/A
issued: 2026-05-22
cum_price: 44.60
remove: [conditions]
contracts:
  - code: XTU
    series: ex-2026-002-a-xtu.csv
  - code: XT6
    series:
      - {expiry: 2026-06, settlement_price: 43.8512}
      - {expiry: 2026-09, settlement_price: 44.0765}
  - code: XT8
    series:
      - {expiry: 2026-12, settlement_price: 1.35}
