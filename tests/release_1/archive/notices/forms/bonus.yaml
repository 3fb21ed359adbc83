number: BONUS
fictional: true
market: eurex
issued: 2019-10-01
effective: 2019-10-07
company: Pinned 5 NV
isin: NL00PINNED53
event: {kind: bonus_issue, shares: {old: 10, new: 11}}
contracts: [{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]
