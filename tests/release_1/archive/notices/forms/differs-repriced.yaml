number: DIFFERS-REPRICED
follows: DIFFERS
issued: 2026-03-13
stage: correction
cum_price: 20
