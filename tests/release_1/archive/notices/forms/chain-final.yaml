number: CHAIN-FINAL
follows: CHAIN
issued: 2026-03-13
stage: final
cum_price: 40
remove: [event.ordinary_dividend, conditions, contracts.TST.o_class, contracts.OLD]
contracts: [{code: NEW, lot_size: 10}]
