number: RIGHTS
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 6 NV
isin: NL00PINNED61
event: {kind: rights_issue, rights: {held: 13, new: 11}, subscription_price: 2.12, missed_dividend: 0.10}
contracts: [{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]
cum_price: 48.3
