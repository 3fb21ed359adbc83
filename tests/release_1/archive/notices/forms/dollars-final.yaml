number: DOLLARS-FINAL
follows: DOLLARS
issued: 2026-03-13
stage: final
cum_price: 40
