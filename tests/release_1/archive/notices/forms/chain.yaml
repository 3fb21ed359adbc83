number: CHAIN
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 24 NV
isin: NL00PINNE242
event: {kind: special_dividend, cash: 4, ordinary_dividend: 20}
contracts: [{code: TST, lot_size: 100, o_class: TSO, series: [{strike: 40, settlement_price: 2}]}, {code: OLD, lot_size: 10}]
conditions: If approved.
