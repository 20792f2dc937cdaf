/** "a b c d" → { a: "b", c: "d" }, with each value wrapped. */
function table(pairs: string, wrap: (name: string) => string): [string, string][] {
  const words = pairs.trim().split(/\s+/);
  return words.flatMap((word, i) => (i % 2 === 0 ? [[word, wrap(words[i + 1])] as [string, string]] : []));
}

/** Only what LaTeX's default fonts have, so that the picture needs no package but TikZ. */
const COMMANDS = new Map([
  ...table('# # $ $ % % & & _ _ { { } }', (name) => (name === '$' ? '$\\mathdollar$' : `\\${name}`)),
  ...table(
    `\\ textbackslash ^ textasciicircum ~ textasciitilde < textless > textgreater | textbar – textendash
     — textemdash … dots ‘ textquoteleft ’ textquoteright “ textquotedblleft ” textquotedblright
     ß ss æ ae Æ AE œ oe Œ OE ø o Ø O ł l Ł L ı i`,
    (name) => `\\${name}{}`,
  ),
  ...table(
    `α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi
     π pi ρ rho σ sigma ς varsigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta
     Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega ∞ infty ∅ emptyset × times · cdot ± pm ≤ leq
     ≥ geq → to ← gets ↔ leftrightarrow ∪ cup ∩ cap ∈ in ≠ neq ≈ approx ⊂ subset ⊆ subseteq √ surd
     ⌊ lfloor ⌋ rfloor ⌈ lceil ⌉ rceil`,
    (name) => `$\\${name}$`,
  ),
  ...table('ο o Α A Β B Ε E Ζ Z Η H Ι I Κ K Μ M Ν N Ο O Ρ P Τ T Χ X đ d Đ D', (letter) => letter),
  ...table("′ ' ″ '' ‴ ''' − - ° ^\\circ", (maths) => `$${maths}$`),
  ...[...'₀₁₂₃₄₅₆₇₈₉'].map((digit, i): [string, string] => [digit, `$_${i}$`]),
  ...[...'⁰¹²³⁴⁵⁶⁷⁸⁹'].map((digit, i): [string, string] => [digit, `$^${i}$`]),
  ['□', '{\\fboxsep=0pt\\fbox{\\rule{0pt}{1.2ex}\\hspace{1.2ex}}}'],
  ['⊠', '{\\fboxsep=-0.6pt\\fbox{$\\times$}}'],
  ['"', '\\texttt{\\char34}'],
]);

/** By combining mark. */
const ACCENTS = new Map(
  table(
    '\u0300 ` \u0301 \' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 " \u030a r \u030b H \u030c v \u0323 d \u0327 c',
    (name) => `\\${name}`,
  ),
);

function characterText(character: string): string {
  const known = COMMANDS.get(character);
  if (known !== undefined) return known;
  if (character <= '~') return character < ' ' ? ' ' : character;
  if (/[\p{M}\p{Cf}]/u.test(character)) return '';
  const [base, mark] = character.normalize('NFKD');
  if (base > '~') return COMMANDS.get(base) ?? '?';
  const accent = /[a-z]/i.test(base) ? ACCENTS.get(mark) : undefined;
  if (accent) return `${accent}{${base === 'i' && mark < '\u0323' ? '\\i' : base}}`;
  return [...character.normalize('NFKD')].map(characterText).join('');
}

/** The text as ASCII that pdflatex sets as it reads. A character that its fonts lack becomes "?". */
export function texText(text: string): string {
  // Empty braces keep "--" and "!`" from turning into other characters.
  return [...text.normalize()]
    .map(
      (character, i, all) =>
        (/^(--|``|''|[!?]`)$/.test(all[i - 1] + character) ? '{}' : '') + characterText(character),
    )
    .join('');
}

export const losesCharacters = (text: string): boolean =>
  texText(text).split('?').length > text.split('?').length;
