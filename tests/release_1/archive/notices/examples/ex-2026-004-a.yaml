number: EX/2026/004/A
fictional: true
market: paris
issued: 2026-08-28
effective: 2026-09-14
company: Example Énergie SA
isin: NL00EXAMPL35
method: package
event:
  kind: demerger
  distributed: {name: Example Solaire SA, per_share: 0.25, isin: NL00EXAMPL43}
contracts:
  - code: XEN
    lot_size: 100
    strikes: [60, 65, 70]
