// Words as `nerode run` reads them: see syntax/word.c and syntax/lists.c.

const QUOTED = /(?<=^|[\s,|/;:.\-{([*>→])(['"])(?:.|.*?)\1(?=$|[\s,|/;:.\-})\]])/gsu;
const ESCAPES = { "\\": "\\", n: "\n", t: "\t", r: "\r" };

const isOneCharacter = (text) => [...text].length === 1;
const areCharacters = (symbols) => [...symbols].every(isOneCharacter);

// The text with all that stands in quotes or in a pair of brackets blotted out.
function blotted(text) {
  const units = text.replace(QUOTED, (quoted) => "x".repeat(quoted.length)).split("");
  const open = [];
  units.forEach((unit, at) => {
    const alone = /^[ ,|]?$/.test(text[at - 1] ?? "") && /^ *[,|]/.test(text.slice(at + 1));
    if ("([{".includes(unit) && !alone) {
      open.push(at);
    } else if (open.length > 0 && ["()", "[]", "{}"].includes(text[open.at(-1)] + unit)) {
      units.fill("x", open.pop(), at);
    }
  });
  return units.join("");
}

function splitAt(separator, text) {
  let end = -1;
  const items = blotted(text).split(separator).map(({ length }) => text.slice(end + 1, (end += length + 1)).trim());
  return items.filter((item) => item !== "");
}

function unquoted(item) {
  if (item.match(QUOTED)?.[0] !== item) return item;
  return item.slice(1, -1).replace(/\\([\\ntr])|\\x(?!00)([0-7][\da-fA-F])/g, (_, letter, code) =>
    letter ? ESCAPES[letter] : String.fromCharCode(parseInt(code, 16)),
  );
}

// `alphabet` is a set of symbols, and the word a list of texts that may be outside it.
function readWord(alphabet, typed) {
  // A phone's keyboard puts a space after each word.
  const isPadded = !alphabet.has(" ") && !alphabet.has(typed);
  const text = (isPadded ? typed.trim() : typed).normalize("NFC");
  if (alphabet.has(text)) return [text];
  if (text === "ε" || text === "λ") return [];
  if (areCharacters(alphabet)) return [...text];
  return splitAt(",", text)
    .flatMap((part) => (alphabet.has(part) ? [part] : splitAt(" ", part)))
    .map((item) => (alphabet.has(item) ? item : unquoted(item)));
}

// A text that reads back as this word.
function spellWord(alphabet, word) {
  if (areCharacters(alphabet)) return word.join("");
  const escaped = (unit) => `\\x${unit.charCodeAt(0).toString(16).padStart(2, "0")}`;
  const plain = (symbol) => !/[\s,'"\x00-\x1f]/.test(symbol) && !/[([{]/.test(blotted(symbol));
  const spelled = word.map((symbol) => (plain(symbol) ? symbol : `'${symbol.replace(/['\\\x00-\x1f]/g, escaped)}'`));
  const text = spelled.join(" ");
  return word.length > 1 && alphabet.has(text) ? spelled.join(", ") : text;
}
