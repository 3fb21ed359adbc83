number: DOLLARS
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 8 NV
isin: NL00PINNED87
event: {kind: special_dividend, cash: USD 4.28, ordinary_dividend: 1.07, cash_currency: USD, fx_rate: 1.07}
contracts: [{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]
