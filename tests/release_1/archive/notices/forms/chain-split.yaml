number: CHAIN-SPLIT
follows: CHAIN-FINAL
issued: 2026-03-13
stage: correction
event: {kind: split, shares: {old: 1, new: 2}}
equalisation: false
