number: OWN-CURRENCY
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 9 NV
isin: NL00PINNED95
event: {kind: special_dividend, cash: 4, cash_currency: EUR, cash_per: old_share, ordinary_dividend: 0}
contracts: [{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]
cum_price: 40
