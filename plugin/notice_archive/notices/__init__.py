"""Files to complete notices: keys, series, chains, inheritance, checks and doubts."""
