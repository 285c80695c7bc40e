/** Text that pdfLaTeX prints as it is, with no package. What its own fonts lack is shown by its code. */

const pairs = (text: string): [string, string][] => text.split(' ').map((pair) => [pair[0], pair.slice(1)]);

const MATH = new Map([
  ...pairs(
    'αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho',
  ),
  ...pairs('ςvarsigma σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega'),
  ...pairs('ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega'),
  ...pairs('→rightarrow ←leftarrow ↔leftrightarrow ⇒Rightarrow ⇐Leftarrow ↑uparrow ↓downarrow ↦mapsto'),
  ...pairs('×times ÷div ±pm ·cdot ∗ast ∘circ •bullet ⋆star ★star ⊕oplus ⊗otimes †dagger ‡ddagger ∞infty √surd'),
  ...pairs(
    '∅emptyset ∪cup ∩cap ∈in ∉notin ⊂subset ⊆subseteq ⊃supset ⊇supseteq ∖setminus ≤leq ≥geq ≠neq ≡equiv ≈approx',
  ),
  ...pairs('∧wedge ∨vee ¬neg ∀forall ∃exists ⊢vdash ⊣dashv ⊥bot ⊤top ⟨langle ⟩rangle'),
  ...pairs(
    '▷triangleright ▹triangleright ⊳triangleright ◁triangleleft ◃triangleleft ⊲triangleleft △triangle ⋄diamond ◇diamond',
  ),
  ...pairs('♠spadesuit ♣clubsuit ♥heartsuit ♦diamondsuit ♯sharp ␣sqcup □sqcup ⊔sqcup …ldots |mid \\backslash ~sim'),
]);
/** Greek letters that look like Latin ones, and other signs that plain text can make. */
const PLAIN = new Map([
  ...pairs("ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo –-- —--- ’'"),
  ['−', '$-$'],
  ['′', "$'$"],
  ['¢', '\\textcent{}'],
]);
const ACCENTS = new Map(
  pairs('\u0300` \u0301\' \u0302^ \u0303~ \u0304= \u0305= \u0306u \u0307. \u0308" \u030ar \u030bH \u030cv \u0327c'),
);
const LOWERED = /[₀-₎ₐ-ₜᵢ-ᵥⱼ]+/u;
const RAISED = /[⁰-ⁿ¹²³ʰʲʳʷʸˡˢˣᵃᵇᶜᵈᵉᶠᵍᵏᵐᵒᵖᵗᵘᵛᶻᴿ]+/u;
const PIECES = new RegExp(`(${LOWERED.source})|(${RAISED.source})|\\P{M}\\p{M}*|[^]`, 'gu');

function character(c: string): string {
  if ('<>'.includes(c)) return `$${c}$`;
  if (MATH.has(c)) return `$\\${MATH.get(c)}$`;
  if ('#$%&_{}'.includes(c)) return `\\${c}`;
  if ('^"`'.includes(c)) return `\\texttt{\\char${c.charCodeAt(0)}}`;
  // Braces keep a "[" or "*" from being an argument of the line break before it, and prevent ligatures.
  if ('[]*-'.includes(c)) return `{${c}}`;
  if (/^[ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ý]$/.test(c)) return c;
  const [base, ...marks] = c.normalize('NFKD');
  if (marks.length === 0 && base !== c) return character(base);
  if (marks.length > 0 && marks.every((mark) => ACCENTS.has(mark)))
    return marks.reduce((inner, mark) => `\\${ACCENTS.get(mark)}{${inner}}`, character(base));
  return (
    PLAIN.get(c) ??
    Array.from(c, (each) => `{\\tiny U+${(each.codePointAt(0) as number).toString(16).toUpperCase()}}`).join('')
  );
}

export function tex(text: string): string {
  const indexed = /^([A-Za-z])(\d+|[₀-₉]+)$/.exec(text);
  if (indexed) return `$${indexed[1]}_{${indexed[2].normalize('NFKC')}}$`;
  return text.replace(PIECES, (piece, lowered?: string, raised?: string) =>
    (lowered ?? raised)
      ? `\\text${lowered ? 'sub' : 'super'}script{${Array.from(piece, character).join('')}}`
      : character(piece),
  );
}
