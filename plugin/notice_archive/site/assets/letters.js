// Spellings as they are typed on any keyboard. search/letters.py does the same to the indexes.

const PLAIN = {
  æ: "ae", ð: "d", đ: "d", ə: "e", ħ: "h", ı: "i", ĸ: "k", ł: "l", ŋ: "n", ø: "o", œ: "oe", ß: "ss", ŧ: "t", þ: "th",
  ǥ: "g", ɓ: "b", ɗ: "d", ƙ: "k",
};

export const plainSpelling = (text) => text.normalize("NFKD").toLowerCase().replace(/./g, (letter) => PLAIN[letter] ?? letter).normalize();

export const fold = (text) => plainSpelling(text).normalize("NFKD").toUpperCase().replace(/[^A-Z0-9]/g, "");
