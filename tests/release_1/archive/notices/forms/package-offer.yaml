number: PACKAGE-OFFER
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 14 NV
isin: NL00PINNE143
event: {kind: takeover, offeror: {name: Bid SE}, shares: {old: 3, new: 1}, cash: 2}
contracts: [{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]
method: package
