number: PACKAGE-RIGHTS
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 15 NV
isin: NL00PINNE150
event: {kind: rights_issue, rights: {held: 2, new: 1}, subscription_price: 5}
contracts: [{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]
method: package
