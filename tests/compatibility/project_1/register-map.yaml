columns: {kruin: crest_level}
decimal: ","
