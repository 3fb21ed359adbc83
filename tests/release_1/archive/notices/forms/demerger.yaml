number: DEMERGER
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 13 NV
isin: NL00PINNE135
event: {kind: demerger, distributed: {name: Spin NV, per_share: 0.5, price: 9}}
contracts: [{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]
