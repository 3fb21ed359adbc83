number: EX/2026/001/A
fictional: true
market: amsterdam
issued: 2026-04-24
effective: 2026-05-25
company: Example Tulips NV
isin: NL00EXAMPL19
event:
  kind: special_dividend
  cash: 2.50
  ordinary_dividend: 0.80
contracts:
  - code: XTU
    lot_size: 100
    o_class: XTO
    strikes: [36, 40, 44, 48, 52]
  - code: XT6
    type: future
    lot_size: 100
  - code: XT8
    type: dividend_future
    lot_size: 1000
conditions:
  en: The general meeting of 21 May 2026 must approve the dividend.
  nl: De algemene vergadering van 21 mei 2026 moet het dividend goedkeuren.
