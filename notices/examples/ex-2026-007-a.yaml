# yaml-language-server: $schema=../../notice.schema.json
number: EX/2026/007/A
fictional: true
market: amsterdam
issued: 2026-11-30
effective: TBA
company: Example Dijken NV
isin: NL00EXAMPL76
event:
  kind: special_dividend
  cash: 1.50
  cash_currency: USD
contracts:
  - code: XDY
    lot_size: 100
    o_class: XDO
conditions:
  en: The sale of the dredging division must be completed first.
  nl: De verkoop van de baggerdivisie moet eerst zijn afgerond.
