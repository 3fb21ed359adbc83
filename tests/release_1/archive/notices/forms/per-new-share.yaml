number: PER-NEW-SHARE
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 2026-03-16
company: Pinned 11 NV
isin: NL00PINNE119
event: {kind: return_of_capital, cash: 1.29, cash_per: new_share, shares: {old: 17, new: 16}}
contracts: [{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]
cum_price: 21.16
rounding: {ratio_decimals: 7, lot_step: 0.01, price_step: 0.05}
