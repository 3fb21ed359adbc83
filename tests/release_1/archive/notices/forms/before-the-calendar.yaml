number: BEFORE-THE-CALENDAR
fictional: true
market: amsterdam
issued: 1999-05-03
effective: 1999-05-10
company: Pinned 26 NV
isin: NL00PINNE267
event: {kind: special_dividend, cash: 4.00}
contracts: [{code: TST, lot_size: 100, series: book.xlsx}]
cum_date: 1999-05-07
cum_price: 40
stage: update
