number: NOT-ADJUSTED
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 21 NV
isin: NL00PINNE218
event: {kind: special_dividend, cash: 4.00}
contracts: [{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]
method: none
cum_price: 40
