number: CONSOLIDATION
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 4 NV
isin: NL00PINNED46
event: {kind: consolidation, shares: {old: 8, new: 1}}
contracts: [{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]
policy: liffe
new_isin: NL0010672325
