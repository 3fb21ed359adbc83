number: EX/2026/003/A
fictional: true
market: brussels
issued: 2026-12-14
effective: 2027-02-15
company: Example Wafels NV
isin: NL00EXAMPL27
event:
  kind: rights_issue
  rights: {held: 5, new: 2}
  subscription_price: 8.40
contracts:
  - code: XWA
    lot_size: 100
    o_class: XWO
    strikes: [10, 11, 12, 13, 14, 16]
conditions:
  en: The regulator has yet to approve the prospectus.
  nl: De toezichthouder moet het prospectus nog goedkeuren.
