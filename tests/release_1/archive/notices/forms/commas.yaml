number: COMMAS
fictional: true
market: amsterdam
issued: 2026-03-02
effective: 16 maart 2026
company: Pinned 12 NV
isin: NL00PINNE127
event: {kind: special_dividend, cash: "92,50"}
contracts: [{code: TST, lot_size: 1.000, strikes: ["1.200", "1.300"]}]
cum_price: 1.250
