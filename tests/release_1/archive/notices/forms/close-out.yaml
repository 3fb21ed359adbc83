number: CLOSE-OUT
fictional: true
market: amsterdam
issued: 2026-03-13
effective: 2026-03-16
company: Pinned 17 NV
isin: NL00PINNE176
event: {kind: takeover, offeror: {name: Bid SE}, cash: 42}
contracts: [{code: TST, lot_size: 100, series: [{strike: 40, settlement_price: 2, published_settlement_price: 2.35}, {strike: 44, settlement_price: 0.1}]}]
method: fair_value
