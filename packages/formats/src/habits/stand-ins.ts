/** What people type for ε when their keyboard has none. Each counts only if it is no symbol of the problem. */

export const EPSILON_WORDS =
  /(?:the )?empty[ _-]?(?:string|word)|(?:var)?epsilon|eps?|lambda|lamda|lam|empty|null|nil|none|nothing|blank/;

/** Letters, and signs that look like one. */
export const EPSILON_LETTERS = /\\e|[eE€Ɛℇ∈∊ЄэξΕ]/;

export const EPSILON_MARKS = /\(\)|[$#^&~_@!]/;
