number: RENAMED
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 20 NV
isin: NL00PINNE200
event: {kind: name_change}
contracts: [{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]
method: ratio
new_name: Best NV
