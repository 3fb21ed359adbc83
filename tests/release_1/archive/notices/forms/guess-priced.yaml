number: GUESS-PRICED
follows: GUESS-PUBLISHED
issued: 2026-03-16
stage: correction
cum_price: 40
