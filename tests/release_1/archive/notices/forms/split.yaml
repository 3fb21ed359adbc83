number: SPLIT
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 3 NV
isin: NL00PINNED38
event: {kind: split, shares: {old: 1, new: 3}}
contracts: [{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]
indicative: {price: 9}
conditions: If approved.
