number: POUNDS-BY-RATE
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 10 NV
isin: NL00PINNE101
event: {kind: special_dividend, cash: 0.04, cash_currency: GBP, fx_rate: 0.01}
contracts: [{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]
currency: GBX
cum_price: 40
