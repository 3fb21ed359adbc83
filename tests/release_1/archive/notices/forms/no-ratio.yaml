number: NO-RATIO
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 19 NV
isin: NL00PINNE192
event: {kind: other}
contracts: [{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]
background: {en: Nothing moves.}
document: https://archive.example/original
