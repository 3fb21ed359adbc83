number: NORTH
fictional: true
market: north
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 25 NV
isin: NL00PINNE259
event: {kind: special_dividend, cash: 4.00}
contracts: [{code: TST, lot_size: 100, series: north.csv}, {code: TSD, type: dividend_future, lot_size: 100, series: [{settlement_price: 1.35}]}]
cum_price: 40
