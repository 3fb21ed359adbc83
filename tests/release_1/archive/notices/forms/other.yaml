number: OTHER
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 18 NV
isin: NL00PINNE184
event: {kind: other}
contracts: [{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]
published: {source: Clearing, ratio: 0.8}
document: original.txt
