number: DEMERGER-FINAL
follows: DEMERGER
issued: 2026-03-13
stage: final
cum_price: 40
event: {distributed: {price: 8}}
