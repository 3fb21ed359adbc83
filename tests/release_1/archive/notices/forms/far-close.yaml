number: FAR-CLOSE
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 2 NV
isin: NL00PINNED20
event: {kind: special_dividend, cash: 4.00}
contracts: [{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]
cum_price: 400
