number: DIFFERS
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 22 NV
isin: NL00PINNE226
event: {kind: special_dividend, cash: 4.00}
contracts: [{code: TST, lot_size: 100, published_lot_size: 112, series: [{strike: 40, published_strike: 36.5}]}, {code: TSF, type: future, flex: true, lot_size: 100, price_step: 0.01, series: [{settlement_price: 10, published_settlement_price: 9}]}]
cum_price: 40
published: {url: 'https://clearing.example/1', ratio: 0.9, difference: A misprint.}
