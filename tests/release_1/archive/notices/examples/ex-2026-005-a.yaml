number: EX/2026/005/A
fictional: true
stage: final
market: eurex
issued: 2026-10-16
effective: 2026-10-19
company: Example Windmills NV
isin: NL00EXAMPL50
new_isin: NL00EXAMPL68
event:
  kind: takeover
  offeror: {name: Example Turbines AG}
  shares: {old: 5, new: 2}
  cash: 6.00
cum_price: 52.10
contracts:
  - code: XWI
    lot_size: 100
    strikes: [22, 24, 26, 28]
  - code: XWIF
    type: future
    lot_size: 100
    series:
      - {expiry: 2026-12, settlement_price: 26.8450}
