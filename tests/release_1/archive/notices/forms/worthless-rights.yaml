number: WORTHLESS-RIGHTS
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 7 NV
isin: NL00PINNED79
event: {kind: rights_issue, rights: {held: 1, new: 1}, subscription_price: 50}
contracts: [{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]
cum_price: 40
