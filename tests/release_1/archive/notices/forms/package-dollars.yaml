number: PACKAGE-DOLLARS
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 16 NV
isin: NL00PINNE168
event: {kind: special_dividend, cash: 2, cash_currency: USD}
contracts: [{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]
method: package
